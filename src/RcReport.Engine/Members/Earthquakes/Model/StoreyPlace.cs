namespace RcReport.Engine.Members.Earthquakes.Model;

/// <summary>A storey, counted from 1 at the base, as the place of a group of steps.</summary>
internal sealed record StoreyPlace(int Number) : IPlace
{
    public string Id => Symbol("storey");

    public int Order => Number;

    /// <summary>A symbol with the storey's number, such as F2.</summary>
    public string Symbol(string letters) => FormattableString.Invariant($"{letters}{Number}");
}
