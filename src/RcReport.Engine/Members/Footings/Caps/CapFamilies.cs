namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>The families of the groups of steps that only a pile cap has.</summary>
internal static class CapFamilies
{
    public const string Group = "pile_group";
    public const string Piles = "piles";
    public const string Rim = "pile_rim";
    public const string DeepShear = "cap_face";
    public const string PilePunching = "pile_punching";
    public const string Heads = "pile_heads";
}
