using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>
/// The earthquake along one axis of a frame, once its storey forces are known: their accidental torsion, and the drifts under both.
/// The stages are <see cref="Push"/>, <see cref="RecordTorsion"/> and <see cref="RecordDrifts"/>.
/// </summary>
internal sealed class EarthquakeDirection(
    Axis axis,
    EarthquakeResult part,
    ShakenBuilding building,
    IReadOnlyList<FloorMass> floors
)
{
    public const string TorsionFamily = "accidental_torsion";
    public const string EdgeRatio = "r_t";

    private readonly List<Sheet> sheets = [];
    private readonly List<Step> eccentricities = [];
    private readonly List<Step> edgeRatios = [];
    private SpaceSolution pushed = null!;

    /// <summary>Under each sign of the torsion as it stands.</summary>
    private TwistedSway[] sways = [];

    public Axis Axis => axis;

    /// <summary>Its sheet, named EX or EY.</summary>
    public EarthquakeResult Part => part;

    /// <summary>The storey forces along the positive axis, through the centres of mass. They are unfactored, and without ρ.</summary>
    public LoadSet Forces => pushed.Loads;

    /// <summary>Their accidental torsion, anticlockwise from above. It is empty in a plane frame.</summary>
    public LoadSet Torsion { get; private set; } = new();

    /// <summary>For each storey under a slab: the drift of the edge that moves more, over the mean of both edges.</summary>
    public IReadOnlyList<Step> EdgeRatios => edgeRatios;

    /// <summary>Applies the forces, with their torsion not yet amplified, and compares the drifts of the edges.</summary>
    public void Push()
    {
        pushed = Solve(LoadsOf(axis.Motion(), part.Forces.Select(storey => storey.F.Value)));
        if (!building.CanTwist)
        {
            Twist([]);
            return;
        }

        foreach (var (force, storey) in part.Forces.Zip(building.Storeys))
        {
            var sheet = part.Book.Open(force.Level.Place, "torsion", TorsionFamily);
            var width = sheet.Solved("B", storey.SizeAlong(axis.Crossing()), Unit.M, Source.Geometry, []);
            var formula = IrregularityRules.AccidentalEccentricity * width;
            eccentricities.Add(sheet.Step("e", formula, TorsionRules.Accidental, Unit.M));
            sheets.Add(sheet);
        }

        Twist(part.Forces.Zip(eccentricities, (force, e) => force.F.Value * e.Value));
        foreach (var (sheet, storey) in sheets.Zip(building.Storeys))
        {
            CompareEdges(sheet, storey.ColumnsUnderSlab());
        }
    }

    /// <param name="isAmplified">The building is torsionally irregular, in a category where that brings Ax.</param>
    public void RecordTorsion(bool isAmplified)
    {
        List<double> moments = [];
        foreach (var (i, sheet) in sheets.Index())
        {
            var columns = building.Storeys[i].ColumnsUnderSlab();
            var ax = isAmplified && columns.Count > 0 ? RecordAmplification(sheet, columns) : (Expr)1;
            moments.Add(sheet.Step("Mta", ax * part.Forces[i].F * eccentricities[i], TorsionRules.Accidental).Value);
        }

        if (isAmplified)
        {
            Twist(moments);
        }
    }

    /// <summary>Each storey takes the sign of torsion that drifts it more.</summary>
    /// <param name="atEdges">The drift to limit is that of the edges. It is so anyway where no one slab holds a storey.</param>
    public void RecordDrifts(bool atEdges)
    {
        List<StoreyMotion> motions = [];
        var displacement = 0.0;
        foreach (var (i, storey) in building.Storeys.Index())
        {
            double DriftOfCentre(TwistedSway sway) =>
                sway.AtCentreOf(floors[i]) - (i == 0 ? 0 : sway.AtCentreOf(floors[i - 1]));

            displacement += sways.Max(DriftOfCentre);
            var largest = sways.Max(sway => storey.Columns.Max(column => Math.Abs(sway.DriftOf(column))));
            var isByColumn = atEdges || (building.CanTwist && !storey.IsRigid);
            motions.Add(
                new StoreyMotion(Supplied.Analysed(displacement), Supplied.Analysed(storey.Gravity))
                {
                    EdgeDrift = isByColumn ? Supplied.Analysed(largest) : null,
                }
            );
        }

        part.RecordDrifts(motions);
    }

    private LoadSet LoadsOf(Motions motion, IEnumerable<double> byFloor) =>
        LoadSet.Of(floors.Zip(byFloor).SelectMany(floor => floor.First.Loads(motion, floor.Second)));

    private SpaceSolution Solve(LoadSet loads) => building.Cracked.Solve([loads]).Single();

    private void Twist(IEnumerable<double> moments)
    {
        Torsion = LoadsOf(Motions.AboutZ, moments);
        var twisted = Solve(Torsion);
        sways = [new(axis, pushed, twisted, sign: 1), new(axis, pushed, twisted, sign: -1)];
    }

    /// <summary>Only a slab makes a storey twist as a whole, so bare beams have no such ratio.</summary>
    private void CompareEdges(Sheet sheet, List<StoreyColumn> columns)
    {
        if (columns.Count > 0)
        {
            var edges = sways.Select(sway => sway.EdgeDrifts(columns)).MaxBy(one => one.Ratio);
            var largest = sheet.Analysis("Delta_max", edges.Largest, Unit.Mm);
            var mean = sheet.Analysis("Delta_avg", edges.Mean, Unit.Mm);
            edgeRatios.Add(sheet.Step(EdgeRatio, largest / mean, TorsionRules.PlanTypes));
        }
    }

    private Step RecordAmplification(Sheet sheet, List<StoreyColumn> columns)
    {
        var edges = sways.Select(sway => sway.EdgeDisplacements(columns)).MaxBy(one => one.Ratio);
        var largest = sheet.Analysis("delta_max", edges.Largest, Unit.Mm);
        var mean = sheet.Analysis("delta_avg", edges.Mean, Unit.Mm);
        return sheet.Step("Ax", IrregularityRules.Amplification(largest, mean), TorsionRules.Amplified);
    }
}
