namespace RcReport.Engine.Members.Footings.Model;

/// <summary>The families of a footing's groups of steps, by which templates, labels and the register find them.</summary>
internal static class FootingFamilies
{
    public const string Geometry = "footing_geometry";
    public const string Cases = "footing_cases";
    public const string Loads = "footing_loads";
    public const string Bearing = "soil_bearing";
    public const string Stability = "footing_stability";
    public const string Depth = "footing_depth";
    public const string Bars = "footing_bars";
    public const string Pressure = "footing_pressure";
    public const string Shear = "footing_shear";
    public const string Punching = "punching";
    public const string Flexure = "footing_flexure";
    public const string Band = "footing_band";
    public const string Transfer = "footing_transfer";
    public const string TopFlexure = "footing_top";
    public const string Anchorage = "footing_anchorage";
    public const string Joint = "footing_joint";
    public const string Dowels = "footing_dowels";
    public const string Scope = "footing_scope";
    public const string Quantities = "quantities";
}
