using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Input;
using CasesByLoad = System.Collections.Generic.Dictionary<
    RcReport.Engine.Codes.Loads.LoadCase,
    System.Collections.Generic.List<RcReport.Engine.Imports.Forces.OutputCase>
>;

namespace RcReport.Engine.Imports.Groups;

/// <summary>The output cases of a table that a member is designed for.</summary>
internal sealed record ChosenCases
{
    /// <summary>The table's own combinations, to take as they are. A member has either these or <see cref="ByCase"/>.</summary>
    public IReadOnlyList<OutputCase> Factored { get; init; } = [];

    /// <summary>The table's unfactored cases, to combine by the code.</summary>
    public CasesByLoad ByCase { get; init; } = [];

    /// <summary>The factored gravity load that goes with the earthquake.</summary>
    public OutputCase? Gravity { get; init; }

    /// <summary>The unfactored gravity loads, for deflection; empty where they are not known.</summary>
    public CasesByLoad Service { get; init; } = [];

    /// <summary>The load cases whose kind nothing tells, where that leaves <see cref="Service"/> empty.</summary>
    public IReadOnlyList<OutputCase> OfUnknownKind { get; init; } = [];

    /// <summary>Wind or an earthquake is among them. Of a combination, only its name can tell.</summary>
    public bool HaveLateralLoad => ByCase.Keys.Any(Combination.IsReversible) || Factored.Any(OutputKinds.SoundsLateral);
}

/// <summary>Reads which of a table's output cases a member takes: `cases`, `gravity` and `service`.</summary>
internal sealed class CaseReader(ForceTable table, Fields fields)
{
    private readonly Reading reading = fields.Reading;

    /// <summary>The cases are to be combined by the code: the user says so, or the model has nothing else.</summary>
    public bool IsByCase => fields.Has(CaseKeys.Cases) ? fields.At(CaseKeys.Cases) is Mapping : ModelTellsEveryKind;

    private bool ModelTellsEveryKind =>
        table.Cases.Where(output => !output.IsModal).All(IsOfKindInModel) && CasesOfKnownKind().ContainsKey(LoadCase.D);

    /// <param name="takesGravity">The member's shear in an earthquake needs a gravity load.</param>
    /// <param name="frames">The frames whose service loads are wanted.</param>
    public ChosenCases Read(bool takesGravity, IEnumerable<FrameForces> frames)
    {
        if (IsByCase)
        {
            var byCase = fields.Has(CaseKeys.Cases) ? fields.Read(CaseKeys.Cases, ReadLoads) ?? [] : CasesOfKnownKind();
            return new ChosenCases { ByCase = byCase, Service = GravityAmong(byCase) };
        }

        var chosen = new ChosenCases
        {
            Factored = fields.Has(CaseKeys.Cases)
                ? fields.Read(CaseKeys.Cases, TakeAsFactored) ?? []
                : EveryCombination(),
            Gravity = takesGravity ? fields.Read(CaseKeys.Gravity, ReadGravity) : null,
        };
        return WithService(chosen, frames);
    }

    private static string NamesOf(IEnumerable<OutputCase> cases) => string.Join(", ", cases.Select(one => one.Name));

    private static CasesByLoad GravityAmong(CasesByLoad loads) =>
        loads.Where(load => !Combination.IsReversible(load.Key)).ToDictionary();

    private static bool HasAtEveryStation(FrameForces frame, List<OutputCase> outputs)
    {
        var stations = frame.Rows.ToLookup(row => row.Case, row => Math.Round(row.Station));
        var first = stations[outputs[0].Index].Order().ToList();
        var isWhole =
            first.Count > 0 && first[0] == Math.Round(frame.FirstStation) && first[^1] == Math.Round(frame.LastStation);
        return isWhole && outputs.TrueForAll(output => stations[output.Index].Order().SequenceEqual(first));
    }

    private bool IsOfKindInModel(OutputCase output) =>
        output.IsCombination == false && (output.IsSpectrum || table.Model.KindsOfCases.ContainsKey(output.Name));

    private CasesByLoad CasesOfKnownKind() =>
        table
            .Cases.Where(output => OutputKinds.Of(table, output) is not null)
            .GroupBy(output => OutputKinds.Of(table, output)!.Value)
            .ToDictionary(load => load.Key, load => load.ToList());

    /// <summary>A case of unknown kind may be a dead load, so deflection is not worked without it.</summary>
    private ChosenCases WithService(ChosenCases chosen, IEnumerable<FrameForces> frames)
    {
        if (fields.Has(CaseKeys.Service))
        {
            return chosen with { Service = GravityAmong(fields.Read(CaseKeys.Service, ReadByKind) ?? []) };
        }

        var unknown = table
            .Cases.Where(one => one.IsCombination == false && OutputKinds.Of(table, one) is null)
            .Where(one => !one.IsModal && !OutputKinds.SoundsLateral(one))
            .ToList();
        var known = GravityAmong(CasesOfKnownKind());
        var isWhole = unknown.Count == 0 && known.ContainsKey(LoadCase.D) && known.Count > 1;
        var outputs = known.Values.SelectMany(cases => cases).ToList();
        return isWhole && frames.All(frame => HasAtEveryStation(frame, outputs))
            ? chosen with
            {
                Service = known,
            }
            : chosen with
            {
                OfUnknownKind = unknown,
            };
    }

    private List<OutputCase> CasesNamed(Node list) =>
        Names.Each(
            list,
            word => table.Cases.Where(one => Names.AreSame(one.Name, word)),
            "errors.unknown_case",
            table.Cases.Select(one => one.Name)
        );

    /// <summary>One combination, never a list.</summary>
    private OutputCase ReadGravity(Node word) => TakeAsFactored(new Scalar(word.Location, word.Text))[0];

    /// <summary>All but the cases that the table says are no combinations.</summary>
    private List<OutputCase> EveryCombination()
    {
        var taken = table.Cases.Where(one => one.IsCombination != false).ToList();
        if (taken.Count == 0)
        {
            fields.Refuse(fields.Node, "errors.only_load_cases", table.Cases.Select(one => one.Name).ToList());
            return taken;
        }

        if (taken.Exists(one => one.IsCombination is null))
        {
            reading.Warn(fields.Node.Location, new("warnings.assumed_factored"));
        }

        if (taken.Count < table.Cases.Count)
        {
            reading.Warn(fields.Node.Location, new("warnings.unused_cases", NamesOf(table.Cases.Except(taken))));
        }

        return taken;
    }

    /// <summary>The cases that a list names, with a warning of those that are no combinations.</summary>
    private List<OutputCase> TakeAsFactored(Node list)
    {
        var chosen = CasesNamed(list);
        var unfactored = chosen.FindAll(one => one.IsCombination == false);
        if (unfactored.Count > 0)
        {
            reading.Warn(list.Location, new("warnings.case_as_factored", NamesOf(unfactored)));
        }

        return chosen;
    }

    /// <summary>The loads to combine, with a warning of the table's load cases that are left out.</summary>
    private CasesByLoad ReadLoads(Node node)
    {
        var loads = ReadByKind(node);
        var taken = loads.Values.SelectMany(cases => cases).ToList();
        var leftOut = table.Cases.Where(one => one.IsCombination == false && !taken.Contains(one)).ToList();
        if (leftOut.Count > 0)
        {
            reading.Warn(node.Location, new("warnings.unused_cases", NamesOf(leftOut)));
        }

        return loads;
    }

    /// <summary>The table's load cases under each of ours.</summary>
    public CasesByLoad ReadByKind(Node node)
    {
        var kinds = Fields.Open(reading, node, CaseKeys.Kinds);
        CasesByLoad loads = [];
        foreach (var (loadCase, key) in CaseKeys.ByKind)
        {
            if (kinds.Read(key, CasesNamed) is { } cases)
            {
                loads[loadCase] = cases;
            }
        }

        var taken = loads.Values.SelectMany(cases => cases).ToList();
        if (taken.Find(one => one.IsCombination == true) is { } combination)
        {
            throw node.Error("errors.combination_as_case", combination.Name);
        }

        if (taken.Find(one => taken.IndexOf(one) != taken.LastIndexOf(one)) is { } repeated)
        {
            throw node.Error("errors.case_twice", repeated.Name);
        }

        return loads;
    }
}
