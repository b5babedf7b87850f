using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>
/// Finds which of a model's reactions are load cases, and of what kind. Soil and piles are checked under service loads,
/// which factored combinations cannot give, and a load that is missing would make every footing too small.
/// </summary>
/// <param name="table">The model.</param>
/// <param name="named">The kind of each load case that the project names.</param>
/// <param name="isWholeList">The project's names are all that is to be taken, as under `cases`.</param>
internal sealed class ReactionCases(ForceTable table, IReadOnlyDictionary<string, LoadCase> named, bool isWholeList)
{
    private readonly ILookup<string, JointReaction> rows = table.Model.Results.Reactions.ToLookup(
        reaction => reaction.Case.Name,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The load cases that are taken, by their names in the table of reactions.</summary>
    public Dictionary<string, LoadCase> Kinds => field ??= FindKinds();

    /// <summary>The load cases that the project's own list leaves out.</summary>
    public List<string> Unused => named.Count > 0 ? Untaken.FindAll(name => isWholeList || !IsLateral(name)) : [];

    /// <summary>Some wind or earthquake is a response spectrum or an envelope.</summary>
    public bool HasBounds =>
        Kinds
            .Where(one => Combination.IsReversible(one.Value))
            .SelectMany(one => rows[one.Key])
            .Any(row => row.IsSpectrum || ColumnCombinations.IsBound(row.Case.Step));

    private List<string> Untaken =>
        [.. Outputs.Where(one => one.IsCombination == false).Select(one => one.Name).Except(Kinds.Keys)];

    private List<OutputCase> Outputs => field ??= [.. OutputsOf(table)];

    /// <summary>The cases and combinations of a model's reactions.</summary>
    public static IEnumerable<OutputCase> OutputsOf(ForceTable table) =>
        table
            .Model.Results.Reactions.DistinctBy(reaction => reaction.Case.Name, StringComparer.OrdinalIgnoreCase)
            .Select(
                (row, i) =>
                    new OutputCase(i, row.Case.Name, IsCombination(table, row.Case)) { IsSpectrum = row.IsSpectrum }
            );

    /// <summary>Why the footings cannot be designed from these reactions; null where they can.</summary>
    /// <param name="isSeismic">The project gives a seismic system.</param>
    public Message? Obstacle(bool isSeismic)
    {
        if (rows.Count == 0)
        {
            return new("skip.reactions_none");
        }

        if (Untaken.Except(Unused).ToList() is { Count: > 0 } unknown)
        {
            return new("skip.reactions_unknown_kind", string.Join(", ", unknown));
        }

        if (!Kinds.ContainsValue(LoadCase.D))
        {
            return new("skip.reactions_factored");
        }

        if (Missing() is { Count: > 0 } missing)
        {
            return new("skip.reactions_lack_cases", string.Join(", ", missing));
        }

        if (Kinds.Keys.FirstOrDefault(IsGravityEnvelope) is { } envelope)
        {
            return new("skip.reactions_envelope", envelope);
        }

        return LacksLateralLoad(isSeismic) ? new("skip.reactions_no_lateral") : null;
    }

    /// <summary>The steps that a case has at any support.</summary>
    public List<string> StepsOf(string name) => [.. rows[name].Select(row => row.Case.Step).Distinct()];

    /// <summary>The sizes of the base shear along X and Y, N, under one step of a case or under its bounds.</summary>
    public Vector BaseShear(string name, string? step = null)
    {
        var taken = rows[name].Where(row => step is null || row.Case.Step == step).ToLookup(row => row.Case.Step);
        double Largest(Func<GlobalForces, double> force) =>
            taken.Max(ofStep => Math.Abs(ofStep.Sum(row => force(row.Forces))));
        return new Vector(Largest(forces => forces.FX), Largest(forces => forces.FY), 0);
    }

    /// <summary>A table with no column of types still has the model's load patterns to go by.</summary>
    private static bool? IsCombination(ForceTable table, ResultCase output) =>
        output.IsCombination ?? (table.Model.KindsOfCases.ContainsKey(output.Name) ? false : null);

    /// <summary>A list of service loads need not name the wind and the earthquake, so those are still looked for.</summary>
    private Dictionary<string, LoadCase> FindKinds()
    {
        Dictionary<string, LoadCase> kinds = new(StringComparer.OrdinalIgnoreCase);
        foreach (var output in Outputs)
        {
            if (named.TryGetValue(output.Name, out var given))
            {
                kinds[output.Name] = given;
            }
            else if (OutputKinds.Of(table, output) is { } kind && IsTakenUnnamed(kind))
            {
                kinds[output.Name] = kind;
            }
        }

        return kinds;
    }

    private bool IsTakenUnnamed(LoadCase kind) => named.Count == 0 || (!isWholeList && Combination.IsReversible(kind));

    /// <summary>The load cases that the project or the rest of the export has, and the reactions lack.</summary>
    private List<string> Missing()
    {
        var ofFrames = table.Cases.Where(one => OutputKinds.Of(table, one) is not null).Select(one => one.Name);
        var ofPatterns = table.Model.KindsOfCases.Where(one => !Combination.IsReversible(one.Value));
        var expected = named.Count > 0 ? named.Keys : ofFrames.Concat(ofPatterns.Select(one => one.Key));
        return [.. expected.Distinct(StringComparer.OrdinalIgnoreCase).Where(name => !rows.Contains(name))];
    }

    /// <summary>Gravity cases are added together, so each must have one set of forces at a joint.</summary>
    private bool IsGravityEnvelope(string name) =>
        !Combination.IsReversible(Kinds[name])
        && rows[name]
            .GroupBy(row => (row.Storey, row.Label, row.UniqueName))
            .Any(joint => joint.DistinctBy(row => row.Case.Step).DistinctBy(row => row.Forces).Count() > 1);

    /// <summary>Something says that wind or an earthquake acts, and no load case holds it.</summary>
    private bool LacksLateralLoad(bool isSeismic)
    {
        if (isSeismic)
        {
            return !Kinds.ContainsValue(LoadCase.E);
        }

        var isInModel =
            table.Model.KindsOfCases.Values.Any(Combination.IsReversible)
            || table.Cases.Any(OutputKinds.SoundsLateral)
            || Outputs.Exists(output => IsLateral(output.Name));
        return isInModel && !isWholeList && !Kinds.Values.Any(Combination.IsReversible);
    }

    /// <summary>It has more base shear than the gravity cases explain, which may hold the push of soil.</summary>
    private bool IsLateral(string name)
    {
        const double LargestFactor = 1.6;
        var ofGravity = Kinds.Where(one => !Combination.IsReversible(one.Value)).Sum(one => BaseShear(one.Key).Length);
        var dead = Kinds.Where(one => one.Value == LoadCase.D).SelectMany(one => rows[one.Key]);
        return BaseShear(name).Length - (LargestFactor * ofGravity)
            > StoreyTotals.LateralShare * dead.Sum(row => row.Forces.FZ);
    }
}
