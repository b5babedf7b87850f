namespace RcReport.Engine.Members.Earthquakes.Model;

/// <summary>The families of an earthquake's groups of steps, by which templates and the register find them.</summary>
internal static class EarthquakeFamilies
{
    public const string Site = "site";
    public const string System = "quake_system";
    public const string Level = "quake_level";
    public const string Period = "period";
    public const string Base = "base_shear";
    public const string Force = "storey_force";
    public const string Equilibrium = "equilibrium";
    public const string DriftLimits = "drift_limits";
    public const string Drift = "storey_drift";
    public const string Regularity = "regularity";
    public const string Method = "quake_method";
}
