using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Documents.Members.Earthquakes;

/// <summary>An earthquake's tables, with a row for each storey from the roof down.</summary>
internal sealed class StoreyTables(Phrasebook words, StepBlocks steps, Worksheet book)
{
    /// <summary>The names of the steps in the table of drifts. A column that no storey has is left out.</summary>
    private static readonly string[] DriftColumns =
    [
        "hs",
        "delta_e",
        "r_e",
        "Delta_e",
        "Delta",
        "Delta_edge",
        "Delta_PD",
        "Delta_a",
        "g",
        "P",
        "Vx",
        "theta",
        "r_t",
    ];

    public Table? Forces(IReadOnlyList<StoreyForce> forces)
    {
        if (forces.Count == 0)
        {
            return null;
        }

        List<List<Cell>> rows = [];
        foreach (var force in forces.Reverse())
        {
            var share = words.Numbers.In(force.Share.Value, Unit.None);
            rows.Add([NumberOf(force.Level.Place), .. CellsOf(Given(force)), share, .. CellsOf(Found(force))]);
        }

        var weight = words.Numbers.In(forces.Sum(force => force.W.Value), words.Numbers.Shown(Unit.KN));
        var shares = words.Numbers.In(forces.Sum(force => force.Share.Value), Unit.None);
        rows.Add([words["earthquakes.sum"], "", "", weight, shares, "1", steps.Displayed(forces[0].V), "", ""]);

        Column[] columns =
        [
            new(words["earthquakes.storey"]),
            .. Given(forces[0]).Select(ColumnOf),
            new(Text.Symbol("whk"), Align.Right),
            .. Found(forces[0]).Select(ColumnOf),
        ];
        return new(columns, rows);
    }

    /// <summary>The table of drifts or that of regularity, by its name in a template; null for any other.</summary>
    public Table? Named(string name) =>
        name switch
        {
            "storey_drifts" => Of(EarthquakeFamilies.Drift, DriftColumns),
            "storey_regularity" => Of(EarthquakeFamilies.Regularity, ["w", "r_w", "K", "r_K", "r_K3"]),
            _ => null,
        };

    private static Step[] Given(StoreyForce force) => [force.Level.Hs, force.Level.H, force.W];

    private static Step[] Found(StoreyForce force) => [force.Cv, force.F, force.V, force.M];

    private IEnumerable<Cell> CellsOf(IEnumerable<Step?> row) => row.Select(steps.Displayed);

    private Cell NumberOf(IPlace place) => place is StoreyPlace storey ? NameOf(storey) : words.Of(place);

    /// <summary>An imported storey has the model's name as its caption.</summary>
    private Text NameOf(StoreyPlace place) =>
        LevelOf(place).Caption is { } caption ? words.Of(caption) : words.Of(place.Number);

    private Group LevelOf(IPlace place) => book.Family(EarthquakeFamilies.Level).First(group => place.Equals(group.At));

    /// <summary>Headed by the symbol without its storey's number.</summary>
    private Column ColumnOf(Step step)
    {
        var number = words.Of(step.Group.At!.Order).First.ToString();
        var isNumbered = step.Symbol != step.Name && step.Symbol.EndsWith(number, StringComparison.Ordinal);
        var symbol = isNumbered ? step.Symbol[..^number.Length] : step.Symbol;
        return new(StepBlocks.Heading(symbol, words.Numbers.Shown(step.Unit)), Align.Right);
    }

    /// <summary>The named steps of each storey's group and of its level, with the verdict where the groups have checks.</summary>
    private Table? Of(string family, string[] names)
    {
        var groups = book.Family(family).OrderByDescending(group => group.At!.Order).ToList();
        if (groups.Count == 0)
        {
            return null;
        }

        var byName = groups.ConvertAll(group =>
            group.Steps.Concat(LevelOf(group.At!).Steps).ToLookup(step => step.Name)
        );
        var shown = names.Select(name => byName.SelectMany(row => row[name]).FirstOrDefault()).OfType<Step>().ToList();
        var hasChecks = groups.Exists(group => group.Checks.Any());
        List<Column> columns = [new(words["earthquakes.storey"]), .. shown.Select(ColumnOf)];
        if (hasChecks)
        {
            columns.AddRange([words.Column("ratio", Align.Right), words.Column("verdict", Align.Centre)]);
        }

        List<List<Cell>> rows = [];
        foreach (var (group, row) in groups.Zip(byName))
        {
            var numbers = CellsOf(shown.Select(step => row[step.Name].FirstOrDefault()));
            rows.Add([NumberOf(group.At!), .. numbers, .. hasChecks ? OutcomeOf(group) : []]);
        }

        return new(columns, rows);
    }

    private Cell[] OutcomeOf(Group group) =>
        Worksheet.Governing(group.Checks) is { } check
            ? [words.Numbers.Ratio(check), new(Text.Empty) { Verdict = words.Labels.VerdictOf(check) }]
            : ["–", "–"];
}
