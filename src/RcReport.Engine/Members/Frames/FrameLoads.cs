using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A gravity load on a beam, and the bay of each direction whose loading brings it.</summary>
internal readonly record struct PlacedLoad(LoadCase Case, int Storey, int BayX, int BayY, StrutLoad Load);

/// <summary>Records a frame's loads, and carries the slab's to its beams.</summary>
internal sealed class FrameLoads
{
    private readonly Frame frame;
    private readonly FrameModel model;
    private readonly LoadShapes shapes = new();
    private readonly Dictionary<(LoadCase Case, int Storey), double> pressures = [];

    public FrameLoads(Worksheet book, Frame frame, FrameModel model, BeamTypes types, Step? unitWeight)
    {
        (this.frame, this.model) = (frame, model);
        var sheet = book.Open("loads");
        Thickness = frame.Slab is { } slab ? sheet.Given("slab", slab.Thickness, Unit.Mm, "hf") : null;
        if (unitWeight is null)
        {
            sheet.Remark("remarks.no_self_weight");
        }
        else
        {
            RecordSelfWeight(sheet, unitWeight, types);
        }

        foreach (var (i, load) in frame.Loads.Index())
        {
            Record(sheet.For(i + 1, load.Name is null ? null : new("captions.text", load.Name)), load);
        }

        foreach (var ((loadCase, storey), pressure) in pressures)
        {
            AddPanels(loadCase, storey, pressure);
        }

        if (frame.Slab is not null)
        {
            sheet.Remark(frame.Slab.IsTwoWay ? "remarks.tributary_transfer" : "remarks.strips");
        }
    }

    public Step? Thickness { get; }

    public List<LoadRow> Rows { get; } = [];

    public List<PlacedLoad> Gravity { get; } = [];

    /// <summary>Each column's weight, at its top.</summary>
    public List<JointLoad> ColumnWeights { get; } = [];

    public Dictionary<(LoadCase Case, Axis Direction), LoadSet> Lateral { get; } = [];

    /// <summary>The way that a panel spans; null for both.</summary>
    public static Axis? SpanOf(Slab slab, double x, double y) =>
        slab.IsTwoWay ? null : slab.Direction ?? (x < y ? Axis.X : Axis.Y);

    public double Pressure(LoadCase loadCase, int storey) => pressures.GetValueOrDefault((loadCase, storey));

    private Message Storeys(IReadOnlyList<int> storeys) =>
        storeys.Count == frame.Storeys.Count && storeys.Count > 1
            ? new("loads.every_storey")
            : new("loads.storeys", storeys.Select(storey => storey + 1).ToList());

    private void RecordSelfWeight(Sheet sheet, Step weight, BeamTypes types)
    {
        List<int> all = [.. Enumerable.Range(0, frame.Storeys.Count)];
        if (Thickness is not null)
        {
            AddPressure(
                LoadCase.D,
                new Message("loads.slab"),
                all,
                sheet.Step("slab_weight", weight * Thickness, Source.Statics, Unit.KNPerM2, "q0")
            );
        }

        // The slab's weight is counted once, so a beam weighs only what stands clear of it.
        foreach (var (i, alike) in types.All.GroupBy(type => type.Kind.Section).Index())
        {
            var names = string.Join(", ", alike.Select(type => type.Name));
            var area = Mm(alike.Key.Width.Value) * (Mm(alike.Key.Height.Value) - (Thickness ?? (Expr)0));
            var w = sheet
                .For(i + 1, new("captions.text", names))
                .Step("beam_weight", weight * area, Source.Statics, symbol: "wb");
            AddToBeams(LoadCase.D, w.Value, beam => beam.Type.Kind.Section == alike.Key);
            Rows.Add(new(LoadCase.D, new Message("loads.beams"), names, [w], []));
        }

        var perLength = sheet.Step("column_weight", weight * types.ColumnArea, Source.Statics, symbol: "wc");
        ColumnWeights.AddRange(
            model.Columns.Select(column => new JointLoad(
                model.Space.Struts[column.Strut].End,
                Motions.Z,
                -perLength.Value * model.Space.Lengths[column.Strut]
            ))
        );
        Rows.Add(new(LoadCase.D, new Message("loads.columns"), Storeys(all), [perLength], []));
    }

    private void Record(Sheet own, Load load)
    {
        switch (load)
        {
            case AreaLoad area:
                AddPressure(
                    load.Case,
                    load.Name ?? (object)new Message("loads.StripLoad"),
                    area.Storeys,
                    AreaLoads.Record(own, area.Pressure)
                );
                break;
            case BeamLoad { Choice: var choice } line:
                var w = own.Given("w", line.Intensity, Unit.KNPerM);
                AddToBeams(load.Case, w.Value, beam => choice.Has(beam.Line, beam.Storey));
                var lines = model
                    .Lines.Where(one => (choice with { Storeys = null }).Has(one, 0))
                    .Select(one => one.ToString())
                    .ToList();
                var where = new Message(
                    "loads.on_lines",
                    lines,
                    Storeys(choice.Storeys ?? [.. Enumerable.Range(0, frame.Storeys.Count)])
                );
                Rows.Add(new(load.Case, load.Name ?? (object)new Message("loads.LineLoad"), where, [w], []));
                break;
            case StoreyForce push:
                var force = own.Given("F", push.Force, Unit.KN);
                var set = Lateral.GetValueOrDefault((load.Case, push.Direction))
                    ?? (Lateral[(load.Case, push.Direction)] = new());
                set.OnJoints.AddRange(
                    model
                        .Columns.Where(column => push.Storeys.Contains(column.Storey))
                        .Select(column => new JointLoad(
                            model.Space.Struts[column.Strut].End,
                            push.Direction == Axis.X ? Motions.X : Motions.Y,
                            force.Value / (model.X.Length * model.Y.Length)
                        ))
                );
                Rows.Add(
                    new(
                        load.Case,
                        new Message(
                            "captions.along",
                            load.Name ?? (object)new Message("loads.storey_force"),
                            push.Direction.ToString()
                        ),
                        Storeys(push.Storeys),
                        [force],
                        []
                    )
                );
                break;
        }
    }

    private void AddPressure(LoadCase loadCase, object name, IReadOnlyList<int> storeys, Step pressure)
    {
        foreach (var storey in storeys)
        {
            pressures[(loadCase, storey)] = Pressure(loadCase, storey) + pressure.Value;
        }

        Rows.Add(new(loadCase, name, Storeys(storeys), [pressure], []));
    }

    private void AddToBeams(LoadCase loadCase, double intensity, Func<FrameBeam, bool> isLoaded) =>
        Gravity.AddRange(
            model
                .Beams.Where(isLoaded)
                .Select(beam =>
                {
                    var beside = Math.Max(0, beam.Line.Index - 1);
                    var (x, y) = beam.Line.Along == Axis.X ? (beam.Bay, beside) : (beside, beam.Bay);
                    return new PlacedLoad(
                        loadCase,
                        beam.Storey,
                        x,
                        y,
                        new(beam.Strut, shapes.Uniform(beam.Type.Length), intensity)
                    );
                })
        );

    private void AddPanels(LoadCase loadCase, int storey, double pressure)
    {
        foreach (
            var (i, j) in Enumerable
                .Range(0, frame.BaysX.Count)
                .SelectMany(i => Enumerable.Range(0, frame.BaysY.Count).Select(j => (i, j)))
        )
        {
            var (x, y) = (frame.BaysX[i].Value, frame.BaysY[j].Value);
            var spans = SpanOf(frame.Slab!, x, y);

            // A slab that spans one way rests on the beams that run the other.
            foreach (var along in new[] { Axis.X, Axis.Y }.Where(axis => axis != spans))
            {
                var (length, across, bay, line) = along == Axis.X ? (x, y, i, j) : (y, x, j, i);
                var (shape, width) = spans is null
                    ? shapes.TwoWay(length, across, isEquivalent: false)
                    : (shapes.Uniform(length), across / 2);
                Gravity.AddRange(
                    new[] { line, line + 1 }.Select(side => new PlacedLoad(
                        loadCase,
                        storey,
                        i,
                        j,
                        new(model.BeamAt(new(along, side), bay, storey).Strut, shape, pressure * width)
                    ))
                );
            }
        }
    }
}
