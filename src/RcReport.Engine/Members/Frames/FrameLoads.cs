using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A frame's loads, unfactored and in N and mm: as steps of its sheet, and on the members of its model.</summary>
internal sealed class FrameLoads
{
    private readonly Frame frame;
    private readonly FrameModel model;
    private readonly Sheet sheet;
    private readonly LoadPath path;
    private readonly LoadPlaceNames places;
    private readonly Dictionary<(LoadCase Case, SlabPanel Panel), double> pressures = [];
    private readonly Dictionary<(LoadCase Case, SlabPanel Panel), double> tipLoads = [];

    private FrameLoads(Frame frame, FrameModel model, Sheet sheet)
    {
        this.frame = frame;
        this.model = model;
        this.sheet = sheet;
        path = new LoadPath(frame, model);
        places = new LoadPlaceNames(frame);
    }

    /// <summary>Null where the frame has no slab.</summary>
    public Step? SlabThickness { get; private set; }

    /// <summary>The rows of the table of loads.</summary>
    public List<LoadRow> Rows { get; } = [];

    /// <summary>The loads on the beams.</summary>
    public List<PlacedLoad> Gravity => path.Placed;

    /// <summary>The loads on the tie beams, which the frame does not carry.</summary>
    public List<TieLoad> OnTieBeams { get; } = [];

    /// <summary>Each column's weight, at its top.</summary>
    public List<JointLoad> ColumnWeights { get; } = [];

    /// <summary>The horizontal forces of each case, in each direction that it has.</summary>
    public Dictionary<(LoadCase Case, Axis Direction), LateralLoad> Lateral { get; } = [];

    /// <summary>The slab's own weight, N/mm².</summary>
    public double SlabWeight { get; private set; }

    /// <summary>Each span's own weight, N/mm.</summary>
    public Dictionary<BeamSpan, double> BeamWeights { get; } = [];

    /// <summary>Of each of the user's gravity loads, N/mm² or N/mm.</summary>
    public Dictionary<Load, double> Intensities { get; } = [];

    private List<int> EveryStorey => [.. Enumerable.Range(0, frame.Storeys.Count)];

    /// <summary>Records every load. The <paramref name="unitWeight"/> is null where self-weight is left out.</summary>
    public static FrameLoads Record(
        Worksheet book,
        Frame frame,
        FrameModel model,
        IReadOnlyList<BeamType> types,
        FrameStiffness stiffness,
        Step? unitWeight
    )
    {
        var sheet = book.Open("loads");
        var loads = new FrameLoads(frame, model, sheet);
        if (frame.Slab is { } slab)
        {
            loads.SlabThickness = sheet.Given("slab", slab.Thickness, Unit.Mm, "hf");
        }

        if (unitWeight is null)
        {
            sheet.Remark("remarks.no_self_weight");
        }
        else
        {
            loads.RecordSlabWeight(unitWeight);
            loads.RecordBeamWeights(unitWeight, types);
            loads.RecordColumnWeights(unitWeight, stiffness);
        }

        loads.RecordGivenLoads();
        loads.CarrySlabToBeams();
        return loads;
    }

    /// <summary>All the vertical load of a case.</summary>
    public LoadSet Whole(LoadCase loadCase)
    {
        var whole = LoadSet.Of(loadCase == LoadCase.D ? ColumnWeights : []);
        whole.OnStruts.AddRange(Gravity.Where(load => load.Case == loadCase).Select(load => load.Load));
        return whole;
    }

    /// <summary>Adds the forces that the frame's own earthquake has found from the loads so far.</summary>
    public void Add(FrameEarthquake earthquake)
    {
        foreach (var direction in earthquake.Directions)
        {
            Lateral[(LoadCase.E, direction.Axis)] = LateralLoad.Of(direction);
            var name = new Message("captions.along", LoadCase.E.Caption(), direction.Axis.ToString());
            Rows.Add(new LoadRow(LoadCase.E, name, new Message("loads.base_shear"), [direction.Part.Base!.V], []));
        }
    }

    /// <summary>The sum of a case's area loads on one panel, N/mm².</summary>
    public double Pressure(LoadCase loadCase, SlabPanel panel) => pressures.GetValueOrDefault((loadCase, panel));

    /// <summary>The sum of a case's line loads along the free edge of a slab that cantilevers, N/mm.</summary>
    public double TipLoad(LoadCase loadCase, SlabPanel panel) => tipLoads.GetValueOrDefault((loadCase, panel));

    /// <summary>The weight of all that a case puts on the frame, added up from what was given, N.</summary>
    public double TotalOf(LoadCase loadCase)
    {
        var ofColumns = loadCase == LoadCase.D ? -ColumnWeights.Sum(load => load.Value) : 0;
        return path.TotalOf(loadCase) + ofColumns;
    }

    private void RecordSlabWeight(Step unitWeight)
    {
        if (SlabThickness is not null)
        {
            var q = sheet.Step("slab_weight", unitWeight * SlabThickness, Source.Statics, Unit.KNPerM2, "q0");
            SlabWeight = q.Value;
            AddPressure(LoadCase.D, new Message("loads.slab"), model.Panels, places.Storeys(EveryStorey), q);
        }
    }

    /// <summary>The slab's weight is counted once, so a beam weighs only what stands clear of it.</summary>
    private void RecordBeamWeights(Step unitWeight, IReadOnlyList<BeamType> types)
    {
        var order = types.Index().ToDictionary(type => type.Item.Name, type => type.Index);
        var beams = model.Beams.OrderBy(beam => order[beam.Type.Name]);
        var sets = beams.GroupBy(beam => (beam.Span.Assignment.Section, HasSlab: beam.Span.SlabsBeside.Count > 0));
        foreach (var (i, alike) in sets.Index())
        {
            var section = alike.Key.Section;
            var names = string.Join(", ", alike.Select(beam => beam.Type.Name).Distinct());
            var slab = alike.Key.HasSlab ? SlabThickness! : (Expr)0;
            var area = Mm(section.Width.Value) * (Mm(section.Height.Value) - slab);
            var own = sheet.For(i + 1, new("captions.text", names));
            var w = own.Step("beam_weight", unitWeight * area, Source.Statics, symbol: "wb");
            foreach (var beam in alike)
            {
                BeamWeights[beam.Span] = w.Value;
                path.OnBeam(LoadCase.D, w.Value, new LoadedStretch(beam.Span, beam.Span.Extent));
            }

            var isBare = SlabThickness is not null && !alike.Key.HasSlab;
            Rows.Add(new LoadRow(LoadCase.D, new Message(isBare ? "loads.bare_beams" : "loads.beams"), names, [w], []));
        }
    }

    private void RecordColumnWeights(Step unitWeight, FrameStiffness stiffness)
    {
        Dictionary<ByAxis<double>, double> weights = [];
        foreach (var (size, section) in stiffness.Columns)
        {
            var isAlone = stiffness.Columns.Count == 1;
            var own = isAlone ? sheet : sheet.For(weights.Count + 1, new("captions.text", section.Name));
            var w = own.Step("column_weight", unitWeight * section.Area, Source.Statics, symbol: "wc");
            weights[size] = w.Value;
            object where = isAlone ? places.Storeys(EveryStorey) : section.Name;
            Rows.Add(new LoadRow(LoadCase.D, new Message("loads.columns"), where, [w], []));
        }

        foreach (var column in model.Columns)
        {
            var weight = weights[column.Size] * model.Space.Lengths[column.Strut];
            ColumnWeights.Add(new JointLoad(model.TopOf(column), Motions.Z, -weight));
        }
    }

    private void RecordGivenLoads()
    {
        foreach (var (i, load) in frame.Loads.Index())
        {
            var own = sheet.ForLoad(i, load);
            switch (load)
            {
                case PanelLoad area:
                    var q = AreaLoads.Record(own, area.Pressure);
                    Intensities[load] = q.Value;
                    AddPressure(load.Case, load.NameOr("loads.StripLoad"), area.Panels, places.Of(area), q);
                    break;

                case BeamLoad line:
                    RecordBeamLoad(own, line);
                    break;

                case StoreyForce force:
                    RecordStoreyForce(own, force);
                    break;
            }
        }
    }

    private void RecordBeamLoad(Sheet own, BeamLoad load)
    {
        var values = load.Wall?.Record(own) ?? [own.Given("w", load.Intensity, Unit.KNPerM)];
        var w = values[^1];
        Intensities[load] = w.Value;
        foreach (var stretch in load.Stretches)
        {
            path.OnBeam(load.Case, w.Value, stretch);
        }

        foreach (var panel in load.Tips)
        {
            tipLoads[(load.Case, panel)] = TipLoad(load.Case, panel) + w.Value;
            path.OnTip(load.Case, w.Value, panel);
        }

        OnTieBeams.AddRange(load.Ties.Select(segment => new TieLoad(load.Case, segment, w.Value)));
        var name = load.NameOr(load.Wall is null ? "loads.LineLoad" : "loads.WallLoad");
        Rows.Add(new LoadRow(load.Case, name, places.Of(load), values, []));
    }

    /// <summary>A storey's force is shared equally between the heads of its columns.</summary>
    private void RecordStoreyForce(Sheet own, StoreyForce load)
    {
        var force = own.Given("F", load.Force, Unit.KN);
        Lateral.TryAdd((load.Case, load.Direction), new LateralLoad(load.Case, load.Direction, new LoadSet()));
        var set = Lateral[(load.Case, load.Direction)].Forces;
        foreach (var column in model.Columns.Where(column => load.Storeys.Contains(column.Storey)))
        {
            var perJoint = force.Value / frame.Floors[column.Storey].Columns.Count;
            set.OnJoints.Add(new JointLoad(model.TopOf(column), load.Direction.Motion(), perJoint));
        }

        var name = new Message("captions.along", load.NameOr("loads.storey_force"), load.Direction.ToString());
        Rows.Add(new LoadRow(load.Case, name, places.Storeys(load.Storeys), [force], []));
    }

    private void AddPressure(
        LoadCase loadCase,
        object name,
        IEnumerable<SlabPanel> panels,
        Message where,
        Step pressure
    )
    {
        foreach (var panel in panels)
        {
            pressures[(loadCase, panel)] = Pressure(loadCase, panel) + pressure.Value;
        }

        Rows.Add(new LoadRow(loadCase, name, where, [pressure], []));
    }

    private void CarrySlabToBeams()
    {
        foreach (var ((loadCase, panel), pressure) in pressures)
        {
            path.OnPanel(loadCase, pressure, panel);
        }

        if (frame.Slab is { } slab)
        {
            sheet.Remark(slab.IsTwoWay ? "remarks.tributary_transfer" : "remarks.strips");
        }

        if (model.Panels.Any(panel => panel.IsCantilever))
        {
            sheet.Remark("remarks.cantilever_transfer");
        }
    }
}
