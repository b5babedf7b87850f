namespace RcReport.Engine.Codes;

/// <summary>SNI 2847:2019, after ACI 318M-14. Its rules are the defaults of <see cref="Edition"/>.</summary>
internal sealed partial class Sni2019 : Edition
{
    public override string Name => "SNI 2847:2019";
}
