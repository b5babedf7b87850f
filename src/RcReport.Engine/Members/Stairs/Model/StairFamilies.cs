namespace RcReport.Engine.Members.Stairs.Model;

/// <summary>The families of a stair's own groups of steps. The others are those of a strip of slab.</summary>
internal static class StairFamilies
{
    public const string Shape = "stair_shape";
    public const string Loads = "stair_loads";
    public const string Statics = "stair_statics";
    public const string Thickness = "stair_thickness";
    public const string Development = "stair_development";
    public const string Kink = "stair_kink";
    public const string Ends = "stair_ends";
}
