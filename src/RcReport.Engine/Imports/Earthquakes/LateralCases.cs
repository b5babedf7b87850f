using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>What a model's tables tell of its cases: which are earthquakes, which way each pushes, and how hard, in N.</summary>
internal sealed class LateralCases(ForceTable table)
{
    /// <summary>A case pushes along an axis where its shear that way is at least this share of the other.</summary>
    private const double MainShare = 0.9;

    /// <summary>A smaller shear, in N, is what rounding leaves of none.</summary>
    private const double LeastShear = 10;

    private readonly ModelResults results = table.Model.Results;

    /// <summary>Every case that some table has.</summary>
    public IReadOnlyList<string> Names =>
        field ??= [
            .. Steps
                .Select(step => step.Name)
                .Concat(table.Cases.Where(one => !one.IsModal).Select(one => one.Name))
                .Distinct(),
        ];

    /// <summary>Some table gives the shear at the base.</summary>
    public bool HaveShears => Shears.Count > 0;

    /// <summary>From the base reactions, or else from the foot of the lowest storey.</summary>
    private List<(ResultCase Case, ByAxis<double> Shear)> Shears => field ??= ReadShears();

    private List<ResultCase> Steps =>
        field ??= [
            .. Shears
                .Select(row => row.Case)
                .Concat(results.Drifts.Select(row => row.Case))
                .Concat(results.Displacements.Select(row => row.Case))
                .Distinct(),
        ];

    /// <summary>An envelope has a Min as well as a Max, which a response spectrum has not.</summary>
    public bool IsCombination(string name) =>
        table.Cases.Any(one => one.Name == name && one.IsCombination == true)
        || Steps.Exists(step => step.Name == name && (step.IsCombination == true || IsStep(step, "Min")));

    public bool IsSpectrum(string name) =>
        table.Cases.Any(one => one.Name == name && one.IsSpectrum)
        || (!IsCombination(name) && Steps.Exists(step => step.Name == name && IsStep(step, "Max")));

    public bool HasShear(string name) => Shears.Exists(row => row.Case.Name == name);

    /// <summary>The least of those steps of a case that push mainly along an axis; null where none does.</summary>
    public double? BaseShear(string name, Axis axis)
    {
        var steps = Shears.Where(row => row.Case.Name == name).Select(row => row.Shear);
        var along = steps.Where(shear => shear[axis] > LeastShear && shear[axis] >= MainShare * shear[axis.Crossing()]);
        return along.Min(shear => (double?)shear[axis]);
    }

    /// <summary>The response spectra that push along an axis; where there is none, the static earthquakes that do.</summary>
    public List<string> Along(Axis axis)
    {
        bool IsEarthquake(string name) =>
            table.Model.KindsOfCases.TryGetValue(name, out var kind) && kind == LoadCase.E;

        var pushing = Names.Where(name => !IsCombination(name) && BaseShear(name, axis) is not null).ToList();
        return pushing.Exists(IsSpectrum) ? pushing.FindAll(IsSpectrum) : pushing.FindAll(IsEarthquake);
    }

    private static bool IsStep(ResultCase output, string word) =>
        output.Step.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    private List<(ResultCase Case, ByAxis<double> Shear)> ReadShears()
    {
        static ByAxis<double> Sizes(double x, double y) => new(Math.Abs(x), Math.Abs(y));

        if (results.BaseReactions.Count > 0)
        {
            return [.. results.BaseReactions.Select(row => (row.Case, Sizes(row.Forces.FX, row.Forces.FY)))];
        }

        var lowest = new ModelFloors(table.Model).All is [var first, ..] ? first.Name : null;
        var atFoot = results.StoreyForces.Where(row => row.IsAtBottom && row.Storey == lowest);
        return [.. atFoot.Select(row => (row.Case, Sizes(row.VX, row.VY)))];
    }
}
