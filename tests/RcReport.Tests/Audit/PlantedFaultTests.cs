namespace RcReport.Tests.Audit;

/// <summary>
/// The auditor must be able to find things. The beam is two spans of 7 m in a special frame, on columns of 600 mm,
/// and its sound bar list is drawn by hand.
/// </summary>
public class PlantedFaultTests
{
    private const int TopLeft = 0;
    private const int TopRight = 1;
    private const int BottomLeft = 2;
    private const int BottomRight = 3;
    private const int ExtraAtLeft = 4;
    private const int ExtraAtMiddle = 5;
    private const int FirstHoops = 7;
    private const int StirrupsAfterHinge = 8;
    private const int HoopsOverLap = 9;

    private static readonly double[] ThreeBars = [-115.5, 0, 115.5];
    private static readonly double[] CornerBars = [-115.5, 115.5];
    private static readonly double[] ThreeLegs = [-130, 14.5, 130];

    private static readonly Support Column = new(Restraint.Fixed, 600);

    private static readonly BeamInput Sound = new(
        new(Edition.Sni2019, 30, 420, 420) { System = FrameSystem.Special },
        new(350, 600),
        [7000, 7000],
        [Column, Column with { Restraint = Restraint.Pin }, Column],
        [.. Uniform(LoadCase.D, 25), .. Uniform(LoadCase.L, 12)]
    )
    {
        IsPerimeter = true,
    };

    private static readonly Dictionary<string, Action<Draft>> Faults = new()
    {
        ["flexure.strength"] = draft => draft.Change(ExtraAtMiddle, row => row with { From = 6400 }),
        ["flexure.least_steel"] = draft => draft.ChangeBottom(row => row with { Db = 13 }),
        ["flexure.most_steel"] = draft => draft.ChangeBottom(row => row with { Db = 55 }),
        ["shear.strength"] = draft => draft.Add(new(LoadCase.D, LoadForm.Point, 0, 300, 2500)),
        ["shear.spacing"] = draft => draft.Change(StirrupsAfterHinge, run => run with { Spacing = 300 }),
        ["torsion.stirrups"] = draft => draft.Add(new(LoadCase.D, LoadForm.SpreadTorque, 0, 18)),
        ["torsion.bar_spacing"] = draft => draft.Add(new(LoadCase.D, LoadForm.SpreadTorque, 0, 3)),
        ["cutoff.into_support"] = draft => draft.Change(BottomLeft, row => row with { From = 200 }),
        ["integrity.anchorage"] = draft =>
            draft.Change(BottomLeft, row => row with { LeftEnd = BarEnd.Straight, From = 0 }),
        ["reversal.anchorage"] = draft => draft.Change(BottomRight, row => row with { To = 13_950 }),
        ["cover.end"] = draft => draft.Change(TopLeft, row => row with { From = -280 }),
        ["cover.stirrup"] = draft => draft.Change(FirstHoops, run => run with { Across = [-140, 14.5, 140] }),
        ["layout.inside_stirrup"] = draft => draft.ChangeBottom(row => row with { Depth = 548 }),
        ["layout.clear_spacing"] = draft => draft.ChangeBottom(row => row with { Across = [-115.5, -75, 115.5] }),
        ["layout.between_layers"] = draft => draft.Change(ExtraAtLeft, row => row with { Depth = 95 }),
        ["layout.over_outer_bar"] = draft => draft.Change(ExtraAtLeft, row => row with { Across = [-60, 60] }),
        ["legs.hold_no_bar"] = draft => draft.Change(FirstHoops, run => run with { Across = [-130, 60, 130] }),
        ["legs.through_a_bar"] = draft => draft.Change(FirstHoops, run => run with { Across = [-130, 0, 130] }),
        ["lap.length"] = draft => draft.MoveTopLap(3000, 3600),
        ["lap.in_hinge"] = draft => draft.MoveTopLap(5200, 6400),
        ["lap.hoops"] = draft => draft.Change(HoopsOverLap, run => run with { Spacing = 125 }),
        ["lap.has_no_bars"] = draft => draft.Laps.Add(new(Face.Top, 10_000, 11_200)),
        ["list.stock"] = draft => draft.MoveTopLap(1600, 2800),
        ["list.mass"] = draft => draft.Rows[TopLeft] = draft.Rows[TopLeft] with { Mass = 25 },
        ["list.runs_meet"] = draft => draft.Rows.RemoveAt(StirrupsAfterHinge),
        ["list.stirrup_count"] = draft => draft.Change(FirstHoops, run => run with { Count = 8 }),
        ["frame.continuous"] = draft => draft.Laps.Clear(),
        ["frame.sagging_at_face"] = draft => draft.ChangeBottom(row => row with { Db = 13 }),
        ["frame.capacity_shear"] = draft =>
        {
            draft.ChangeBottom(row => row with { Db = 25 });
            draft.Change(FirstHoops, run => run with { Db = 6, Legs = 2 });
        },
        ["frame.hoop_spacing"] = draft => draft.Change(FirstHoops, run => run with { Spacing = 125 }),
        ["frame.held_bars"] = draft => draft.Change(FirstHoops, run => run with { Across = [-130, 14.5] }),
        ["frame.joint_depth"] = draft => draft.ChangeBottom(row => row with { Db = 32 }),
        ["frame.anchorage_in_joint"] = draft => draft.Change(ExtraAtLeft, row => row with { From = 100 }),
    };

    public static TheoryData<string> Kinds => [.. Faults.Keys];

    [Fact]
    public void The_sound_list_has_no_finding() => Assert.Empty(SoundDraft().Audit());

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_planted_fault_is_found(string kind)
    {
        var draft = SoundDraft();

        Faults[kind](draft);

        Assert.Contains(kind, draft.Audit().Select(finding => finding.Kind));
    }

    private static Draft SoundDraft()
    {
        Row[] rows =
        [
            Bars(Face.Top, 59.5, -250, 4100, ThreeBars),
            Bars(Face.Top, 59.5, 2900, 14_250, ThreeBars),
            Bars(Face.Bottom, 540.5, -250, 9600, ThreeBars),
            Bars(Face.Bottom, 540.5, 8600, 14_250, ThreeBars),
            Bars(Face.Top, 103.5, -200, 2300, CornerBars),
            Bars(Face.Top, 103.5, 4700, 9300, CornerBars),
            Bars(Face.Top, 103.5, 11_700, 14_200, CornerBars),
            Run(300, 1500, 100),
            Run(1500, 2900, 200),
            Run(2900, 4100, 100),
            Run(4100, 5500, 200),
            Run(5500, 6700, 100),
            Run(7300, 9600, 100),
            Run(9600, 12_500, 200),
            Run(12_500, 13_700, 100),
        ];
        return new([.. rows.Select(Measured)], [new(Face.Top, 2900, 4100), new(Face.Bottom, 8600, 9600)]);
    }

    private static BeamLoad[] Uniform(LoadCase loadCase, double size) =>
        [new(loadCase, LoadForm.Uniform, 0, size), new(loadCase, LoadForm.Uniform, 1, size)];

    private static Row Bars(Face face, double depth, double from, double to, double[] across) =>
        new(face, 19, across.Length, from, to, across)
        {
            Depth = depth,
            LeftEnd = from < 0 ? BarEnd.Hook90 : BarEnd.Straight,
            RightEnd = to > 14_000 ? BarEnd.Hook90 : BarEnd.Straight,
        };

    private static Row Run(double from, double to, double spacing) =>
        new(Face.Stirrup, 10, (int)Math.Ceiling((to - from) / spacing), from, to, ThreeLegs)
        {
            Legs = 3,
            Spacing = spacing,
        };

    /// <summary>With the cut length and the mass that its sizes give.</summary>
    private static Row Measured(Row row)
    {
        var hooks = new[] { row.LeftEnd, row.RightEnd }.Count(end => end == BarEnd.Hook90);
        var length = row.Face == Face.Stirrup ? 2450 : row.To - row.From + (hooks * 16 * row.Db);
        return row with { Length = length, Mass = row.Count * length / 1000 * 0.006165 * row.Db * row.Db };
    }

    /// <summary>A bar list and its beam, to be spoiled.</summary>
    private sealed record Draft(List<Row> Rows, List<Lap> Laps)
    {
        private BeamInput beam = Sound;

        public List<Finding> Audit() => Auditor.Audit(beam, new(Rows, Laps));

        public void Add(BeamLoad load) => beam = beam with { Loads = [.. beam.Loads, load] };

        public void Change(int index, Func<Row, Row> change) => Rows[index] = Measured(change(Rows[index]));

        public void ChangeBottom(Func<Row, Row> change)
        {
            Change(BottomLeft, change);
            Change(BottomRight, change);
        }

        public void MoveTopLap(double from, double to)
        {
            Change(TopLeft, row => row with { To = to });
            Change(TopRight, row => row with { From = from });
            Laps[0] = new(Face.Top, from, to);
        }
    }
}
