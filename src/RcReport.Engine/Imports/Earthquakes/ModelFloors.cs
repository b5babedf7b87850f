using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>A storey of a model, by the floor at its top. Lengths are in mm.</summary>
/// <param name="Name">Its name in ETABS; empty in SAP2000, which has no storeys.</param>
/// <param name="Level">Of its floor, as the points' Z.</param>
/// <param name="Height">Above the floor beneath it.</param>
internal sealed record ModelFloor(string Name, double Level, double Height);

/// <summary>A storey's largest elastic drift over its height, and the case that gives it.</summary>
internal sealed record FloorDrift(string Case, double Ratio);

/// <summary>A model's storeys above its base, with what its tables give for each. Forces are in N.</summary>
internal sealed class ModelFloors(ExportedModel model)
{
    /// <summary>Levels within this, in mm, are one.</summary>
    private const double SameLevel = 10;

    private readonly ModelResults results = model.Results;

    /// <summary>From the lowest up; none where the tables give no levels.</summary>
    public IReadOnlyList<ModelFloor> All =>
        field ??= Stacked(model.Storeys.Count > 0 ? NamedLevels() : LevelsOfColumns());

    private List<(ModelPoint Foot, ModelPoint Head)> Columns =>
        field ??= [
            .. model
                .Frames.Where(frame => frame is { Role: FrameRole.Column, I.Point: not null, J.Point: not null })
                .Select(frame =>
                    frame.I.Point!.Z < frame.J.Point!.Z
                        ? (frame.I.Point, frame.J.Point)
                        : (frame.J.Point, frame.I.Point)
                ),
        ];

    private ILookup<ModelPoint, JointDisplacement> Moves => field ??= results.Displacements.ToLookup(row => row.Point);

    /// <summary>Of all that moves above the base; null where the masses are not given, or not for every storey.</summary>
    public double? Weight(Axis axis)
    {
        if (results.Masses.Count == 0 || All.Count == 0)
        {
            return null;
        }

        if (results.Masses[0].Storey.Length > 0)
        {
            var floors = All.Select(floor => WeightOf(floor, axis)).ToList();
            return floors.Contains(null) ? null : floors.Sum();
        }

        var baseLevel = All[0].Level - All[0].Height;
        return results.Masses.Where(mass => !(mass.Point?.Z <= baseLevel + SameLevel)).Sum(mass => Along(mass, axis));
    }

    /// <summary>Null where the masses are not by storey.</summary>
    public double? WeightOf(ModelFloor floor, Axis axis) =>
        results.Masses.FirstOrDefault(mass => floor.Name.Length > 0 && mass.Storey == floor.Name) is { } found
            ? Along(found, axis)
            : null;

    /// <summary>The worst under some cases; null unless each of them has a drift for the storey.</summary>
    public FloorDrift? DriftOf(ModelFloor floor, IReadOnlyList<string> cases, Axis axis)
    {
        var ratios = cases.Select(name => RatiosOf(floor, name, axis).Max(ratio => (double?)Math.Abs(ratio))).ToList();
        return ratios.Count == 0 || ratios.Contains(null)
            ? null
            : new(cases[ratios.IndexOf(ratios.Max())], ratios.Max()!.Value);
    }

    /// <summary>The largest drift over the mean of the two edges; null where the table lacks it.</summary>
    public double? TwistOf(ModelFloor floor, IReadOnlyList<string> cases, Axis axis) =>
        results
            .DriftSpreads.Where(row =>
                row.Storey == floor.Name
                && row.Direction == axis.ToString()
                && cases.Contains(row.Case.Name)
                && row.Mean != 0
            )
            .Max(row => (double?)Math.Abs(row.Largest / row.Mean));

    /// <summary>The storey's shear under a case; null where the table lacks it, or it is none.</summary>
    public double? ShearOf(ModelFloor floor, string name, Axis axis)
    {
        var shear = ForcesOn(floor)
            .Where(row => row.Case.Name == name)
            .Max(row => (double?)Math.Abs(axis == Axis.X ? row.VX : row.VY));
        return shear > 0 ? shear : null;
    }

    /// <summary>The unfactored dead and live load that the storey carries; null unless the table has every such case.</summary>
    public double? GravityOn(ModelFloor floor)
    {
        var gravity = model.KindsOfCases.Where(one => one.Value is LoadCase.D or LoadCase.L or LoadCase.Lr).ToList();
        var loads = gravity.ConvertAll(one => ForcesOn(floor).FirstOrDefault(row => row.Case.Name == one.Key)?.P);
        return gravity.Exists(one => one.Value == LoadCase.D) && !loads.Contains(null) && loads.Sum() > 0
            ? loads.Sum()
            : null;
    }

    private static double Along(ModelMass mass, Axis axis) => axis == Axis.X ? mass.X : mass.Y;

    /// <summary>The first level is the base. Towers may have storeys at one level.</summary>
    private static List<ModelFloor> Stacked(List<ModelStorey> levels)
    {
        List<ModelFloor> floors = [];
        foreach (var storey in levels)
        {
            if (levels.FindLast(other => other.Level < storey.Level - SameLevel) is { } below)
            {
                floors.Add(new(storey.Name, storey.Level, storey.Level - below.Level));
            }
        }

        return floors;
    }

    private IEnumerable<StoreyForce> ForcesOn(ModelFloor floor) =>
        results.StoreyForces.Where(row => row.IsAtBottom && row.Storey == floor.Name);

    /// <summary>The table of storeys alone does not name the base, and then counts its levels from it.</summary>
    private List<ModelStorey> NamedLevels()
    {
        var lowest = model.Storeys[0];
        var isAtSupports =
            model.SupportedPoints.Concat(Columns.Select(column => column.Foot)).Min(point => (double?)point.Z)
            >= lowest.Level - SameLevel;
        var isBase =
            lowest.Level <= 0 || isAtSupports || lowest.Name.Equals("Base", StringComparison.OrdinalIgnoreCase);
        return isBase ? [.. model.Storeys] : [new("", 0), .. model.Storeys];
    }

    /// <summary>The lowest foot of a column, and every level at which some column ends.</summary>
    private List<ModelStorey> LevelsOfColumns()
    {
        List<ModelStorey> levels = [];
        var feet = Columns.Select(column => column.Foot.Z).Order().Take(1);
        foreach (var level in feet.Concat(Columns.Select(column => column.Head.Z).Order()))
        {
            if (levels.Count == 0 || level > levels[^1].Level + SameLevel)
            {
                levels.Add(new("", level));
            }
        }

        return levels;
    }

    /// <summary>From the table of drifts; or else of each column that ends at the floor, where all of them have displacements.</summary>
    private IEnumerable<double> RatiosOf(ModelFloor floor, string name, Axis axis)
    {
        if (floor.Name.Length > 0)
        {
            var rows = results.Drifts.Where(row => row.Storey == floor.Name && row.Case.Name == name);
            return rows.Where(row => row.Direction == axis.ToString()).Select(row => row.Ratio);
        }

        var columns = Columns.Where(column => Math.Abs(column.Head.Z - floor.Level) <= SameLevel);
        var ofColumns = columns.Select(column => LeansOf(column.Foot, column.Head, name, axis)).ToList();
        return ofColumns.Exists(leans => leans.Count == 0) ? [] : ofColumns.SelectMany(leans => leans);
    }

    /// <summary>A column's lean in each step of a case.</summary>
    private List<double> LeansOf(ModelPoint foot, ModelPoint head, string name, Axis axis)
    {
        double Lean(JointDisplacement top, JointDisplacement bottom) =>
            (axis == Axis.X ? top.X - bottom.X : top.Y - bottom.Y) / (head.Z - foot.Z);

        return
        [
            .. Moves[head]
                .Where(top => top.Case.Name == name)
                .Join(Moves[foot], top => top.Case, bottom => bottom.Case, Lean),
        ];
    }
}
