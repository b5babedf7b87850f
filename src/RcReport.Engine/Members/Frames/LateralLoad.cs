using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The horizontal forces of one case along one positive axis, unfactored.</summary>
internal sealed record LateralLoad(LoadCase Case, Axis Direction, LoadSet Forces)
{
    /// <summary>Their accidental torsion, which acts with either sign; null where there is none.</summary>
    public LoadSet? Torsion { get; init; }

    /// <summary>What P-delta multiplies them by, where the storeys' Q is not worked out.</summary>
    public double Amplifier { get; init; } = 1;

    /// <summary>The signs that its torsion takes. Zero stands for none.</summary>
    public int[] Eccentricities => Torsion is null ? [0] : [1, -1];

    public static LateralLoad Of(EarthquakeDirection direction) =>
        new(LoadCase.E, direction.Axis, direction.Forces)
        {
            Torsion = direction.Torsion.IsEmpty ? null : direction.Torsion,
            Amplifier = direction.Part.Drifts.Max(drift => drift.Amplifier),
        };

    /// <summary>The same with the effect of sway: by δs where the storeys' stability is known, and else by <see cref="Amplifier"/>.</summary>
    public LateralLoad Magnified(StoreySway? stability)
    {
        var greatest = stability?.GreatestMagnifier(Direction) ?? Amplifier;
        return this with
        {
            Forces = stability?.Magnified(Forces, Direction) ?? Times(Amplifier, Forces),
            Torsion = Torsion is null ? null : Times(greatest, Torsion),
        };
    }

    /// <summary>The forces together with one sign of their torsion.</summary>
    public LoadSet With(int eccentricity) =>
        Torsion is null ? Forces : LoadSet.Of([.. Forces.OnJoints, .. Times(eccentricity, Torsion).OnJoints]);

    private static LoadSet Times(double factor, LoadSet set) =>
        LoadSet.Of(set.OnJoints.Select(load => load with { Value = factor * load.Value }));
}
