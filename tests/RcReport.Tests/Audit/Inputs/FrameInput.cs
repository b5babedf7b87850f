namespace RcReport.Tests.Audit;

/// <summary>
/// A frame with one section of column, and one of beam each way. With no bays along y it is a plane frame with no slab.
/// Lengths are in mm, and loads in kN and m, as typed.
/// </summary>
internal sealed record FrameInput(
    Basis Basis,
    IReadOnlyList<double> BaysX,
    IReadOnlyList<double> BaysY,
    IReadOnlyList<double> Storeys
) : IMemberInput
{
    public required double ColumnX { get; init; }

    public required double ColumnY { get; init; }

    public required Shape BeamX { get; init; }

    public required Shape BeamY { get; init; }

    public bool IsBasePinned { get; init; }

    public double Slab { get; init; }

    /// <summary>On every beam.</summary>
    public double Wall { get; init; }

    /// <summary>On the slab.</summary>
    public double Finishes { get; init; }

    /// <summary>On the slab, or on the beams of a plane frame.</summary>
    public double Live { get; init; }

    public LoadCase LateralCase { get; init; } = LoadCase.E;

    /// <summary>On each storey, along each axis that has bays.</summary>
    public double StoreyForce { get; init; }

    public bool IsPlane => BaysY.Count == 0;

    public string List => "frames";

    public string Sort => IsPlane ? "plane frame" : "space frame";

    public IReadOnlyList<BeamLine> Analyse() => new FrameSolver(this).Solve();

    public IEnumerable<string> Keys() =>
        [
            .. Basis.Keys(),
            $"storeys: {Lengths(Storeys)}",
            $"base: {(IsBasePinned ? "pin" : "fixed")}",
            $"columns: {ColumnX}x{ColumnY}",
            .. IsPlane ? PlaneKeys() : SpaceKeys(),
            $"loads: [{string.Join(", ", Loads())}]",
        ];

    private string[] PlaneKeys() => [$"grid: {{ x: {Lengths(BaysX)} }}", $"beams: {BeamX.Yaml}"];

    private string[] SpaceKeys() =>
        [
            $"grid: {{ x: {Lengths(BaysX)}, y: {Lengths(BaysY)} }}",
            $"beams: [{BeamX.Yaml}, {{ along: y, section: {BeamY.Yaml} }}]",
            $"slab: {Slab}",
        ];

    private IEnumerable<string> Loads()
    {
        yield return $"{{ case: D, uniform: {Wall} kN/m }}";
        if (IsPlane)
        {
            yield return $"{{ case: L, uniform: {Live} kN/m }}";
        }
        else
        {
            yield return $"{{ case: D, area: {Finishes} kN/m2 }}";
            yield return $"{{ case: L, area: {Live} kN/m2 }}";
        }

        if (StoreyForce > 0)
        {
            yield return $"{{ case: {LateralCase}, force: {StoreyForce} kN, direction: x }}";
        }

        if (StoreyForce > 0 && !IsPlane)
        {
            yield return $"{{ case: {LateralCase}, force: {StoreyForce} kN, direction: y }}";
        }
    }

    private static string Lengths(IEnumerable<double> lengths) =>
        $"[{string.Join(", ", lengths.Select(length => $"{length} mm"))}]";
}
