namespace RcReport.Engine.Members.Beams.Model;

/// <summary>What a place in a beam is.</summary>
internal enum PlaceKind
{
    /// <summary>The member as a whole, or its only section.</summary>
    Member,
    Span,
    Support,
}

/// <summary>A span or a support, numbered from 1 at the left, free ends included.</summary>
internal readonly record struct Place(PlaceKind Kind, int Number) : IPlace
{
    public static Place Member => default;

    /// <summary>Its position among the spans, or among the supports, from 0 at the left.</summary>
    public int Index => Number - 1;

    /// <summary>Its position among supports and spans together, from 0 at the left.</summary>
    public int Rank =>
        Kind switch
        {
            PlaceKind.Support => 2 * Index,
            PlaceKind.Span => (2 * Index) + 1,
            _ => 0,
        };

    public string Id => ToString();

    public int Order => Kind == PlaceKind.Member ? -1 : Rank;

    public static Place Span(int index) => new(PlaceKind.Span, index + 1);

    public static Place Support(int index) => new(PlaceKind.Support, index + 1);

    public override string ToString() =>
        Kind switch
        {
            PlaceKind.Span => FormattableString.Invariant($"span{Number}"),
            PlaceKind.Support => FormattableString.Invariant($"support{Number}"),
            _ => "",
        };
}
