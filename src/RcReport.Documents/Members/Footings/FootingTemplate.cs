using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Footings.Facts;
using RcReport.Documents.Members.Footings.Figures;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Design;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Footings.Pads;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings;

/// <summary>What footing.sbn and footing_type.sbn place, for a footing of its own or for a part of a building.</summary>
internal sealed class FootingTemplate(FootingResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly FootingResult result = result;
    private readonly bool teaches = printing.Teaches;

    protected override string Name => Role is { IsBrief: true } ? "footing_type" : "footing";

    protected override bool TrimsLessons => true;

    private FootingFigures Figures => new(Typesetter, result.Checked!);

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Checked is not null);
        if (result.Checked is not { Prepared: var footing })
        {
            return;
        }

        model.Value("is_on_soil", footing.IsOnSoil);
        model.Value("is_uniform", result.Checked.Support is PadSupport { Governing.Slope: { X: 0, Y: 0 } });
        model.Value("footing_size", new FootingNames(Words, result.Built).Size);
        model.Value("is_sized", result.Footing.Size is null || result.Footing.Thickness is null);
        model.Value(
            "dowels_set_thickness",
            result.Footing.Thickness is null
                && result.Checked.SpareDowelDepth is >= 0 and < FootingDesigner.ThicknessModule
        );
        model.Value("service_count", footing.Loads.Service.Count);
        model.Value("factored_count", footing.Loads.Factored.Count);
        model.Value("quantities", Quantities());
        model.Function("place", arguments => Words[$"footings.{((Group)arguments[0]).Topic}"]);
        model.Function("pile_check", arguments =>
            Words[$"caps.{((Group)arguments[0]).Checks.FirstOrDefault()?.Name ?? "lateral"}"]
        );
        model.Function("needed", arguments => Steps.Needed(result, GroupFunctions.GroupsIn(arguments), Choice));
        model.Function("others", Others);
        model.Function("demand", arguments => Demand((Group)arguments[0]));
        model.Function("load_rows", arguments => LoadRows(GroupFunctions.GroupsIn(arguments)));
    }

    protected override Table? Table(string name) =>
        name switch
        {
            _ when result.Checked is null => null,
            "schedule" => new FootingSchedules(Typesetter, result).Drawing(),
            "bending" => new FootingSchedules(Typesetter, result).Bars(),
            "piles" when result.Checked.Support is CapSupport piles => new CapTables(piles).Loads(Words),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            _ when result.Checked is null => [],
            "given_section" when result.Footing.Size is not null => [Figures.Plan(hasBars: false)],
            "footing_pressure" when result.Checked.Support is PadSupport { Governing: { } pressure } =>
            [
                Figures.Pressure(pressure),
                Figures.CriticalSections(),
            ],
            "footing_sections" => [Figures.CriticalSections()],
            _ => [],
        };

    protected override LessonGivens Givens()
    {
        string[] families =
        [
            "concrete",
            "steel",
            "combinations",
            FootingFamilies.Geometry,
            FootingFamilies.Joint,
            CapFamilies.Group,
            CapFamilies.Piles,
        ];
        List<Group> groups = [.. families.SelectMany(result.Book.Family)];
        return new(groups, [.. GivenForces(), .. GivenBars(), .. GivenPlace()], []);
    }

    /// <summary>Where a table lists the loads, a sheet works only their moments at the underside, and those once.</summary>
    private List<Block> LoadRows(List<Group> groups)
    {
        List<Block> blocks = [];
        foreach (var group in groups)
        {
            var working = Steps.Working([group]);
            var showsMoments = group == groups[0];
            if (!teaches && working.Exists(block => block is Table))
            {
                working.RemoveAll(block => block is StepLine line && !(showsMoments && IsAtUnderside(line)));
            }

            blocks.AddRange(working);
        }

        return blocks;
    }

    private static bool IsAtUnderside(StepLine line) =>
        line.Result.Step?.Name.EndsWith("_f", StringComparison.Ordinal) == true;

    /// <summary>Like groups side by side, or a sentence where they all come to the same.</summary>
    private Block? Others(object[] arguments)
    {
        var groups = GroupFunctions.GroupsIn(arguments);
        var names = arguments.OfType<string>().ToList();
        IEnumerable<double> ValuesOf(Group group) =>
            group.Steps.Where(step => names.Contains(step.Name)).Select(step => Math.Round(step.Value, 3));

        if (groups.Count < 2)
        {
            return null;
        }

        var areAlike = groups.TrueForAll(group => ValuesOf(group).SequenceEqual(ValuesOf(groups[0])));
        return areAlike ? new Note(Words["footings.alike"]) : Steps.Compare(groups, names);
    }

    /// <summary>A layer's working as far as its moment, with the bars that it has. The rest is as for the bottom bars.</summary>
    private List<Block> Demand(Group group)
    {
        var moment = group.Entries.FindIndex(entry => entry is Step { Name: "Mu" });
        return Steps.Working([group], entry => entry is Remark || group.Entries.IndexOf(entry) <= moment);
    }

    private Text Quantities()
    {
        var schedule = result.Checked!.Schedule;
        string In(double value, Unit unit) => Words.Numbers.Fixed(value / unit.Scale, 2);
        return Words[
            "footings.quantities",
            In(schedule.Concrete, Unit.M3),
            In(schedule.Formwork, Unit.M2),
            In(schedule.LeanConcrete, Unit.M3),
            new Amount(FootingSchedule.LeanThickness, Unit.Mm)
        ];
    }

    private IEnumerable<Text> GivenForces()
    {
        foreach (var set in result.Footing.Cases)
        {
            foreach (var (loadCase, forces) in set.Forces)
            {
                (string Symbol, Amount Amount)[] parts =
                [
                    ("P", new(forces.P, Unit.KN)),
                    ("Mx", new(forces.Mx, Unit.KNm)),
                    ("My", new(forces.My, Unit.KNm)),
                    ("Vx", new(forces.Vx, Unit.KN)),
                    ("Vy", new(forces.Vy, Unit.KN)),
                ];
                var acting = parts.Where(part => part.Amount.Value != 0 || part.Symbol == "P");
                var values = Text.Join(
                    "; ",
                    acting.Select(part => Text.Symbol(part.Symbol) + " = " + Words.Of(part.Amount))
                );
                if (set == result.Footing.Cases[0] || !result.Footing.Cases[0].Forces.Contains((loadCase, forces)))
                {
                    yield return Words["footings.given_case", Words[$"cases.{loadCase}"].Capitalised(), values];
                }
            }
        }
    }

    private IEnumerable<Text> GivenBars()
    {
        var names = new FootingNames(Words, result.Footing);
        foreach (var place in MatPlace.All)
        {
            if (place.On(result.Footing) is { Size: { } size } bars)
            {
                var layer = names.LayerAt(place);
                yield return Words["footings.given_case", layer, bars.IsComplete ? names.Of(bars) : Words.Of(size)];
            }
        }
    }

    private IEnumerable<Text> GivenPlace()
    {
        var seat = result.Footing.Column.Seat;
        return ByAxis
            .Axes.Where(axis => seat[axis].Boundary != 0)
            .Select(axis =>
                Words["footings.given_boundary", (seat[axis].Boundary > 0 ? "+" : "−") + AxisPlace.NameOf(axis)]
            );
    }
}
