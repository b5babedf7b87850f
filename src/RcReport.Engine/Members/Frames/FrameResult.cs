using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A calculated frame: every beam is designed with its type, and the columns' forces are listed.</summary>
internal sealed class FrameResult : StructureResult
{
    /// <summary>With more columns than this, those of a storey are listed by kind.</summary>
    private const int MostColumnsListed = 40;

    /// <summary>Weak-axis bending above this share of the main moment is worth a warning.</summary>
    private const double NotableWeakBending = 0.1;

    public FrameResult(Frame frame)
        : base(frame.Basis)
    {
        Frame = frame;
        Materials = new(Book, frame.Basis, frame.CommonBeam.MaterialUse with { IsWeighed = frame.HasSelfWeight });
        var types = new BeamTypes(Book, frame, Materials);
        Model = new(frame, types, types.Column);
        Loads = new(Book, frame, Model, types, Materials.UnitWeight);
        Combinations = new(Book, frame.Basis, frame.Cases);
        Analysis = new(frame, Model, Loads, Combinations.All);
        Equilibrium.Record(Book, Analysis.Balances);
        Types = [.. types.All];
        RecordForces();
        RecordColumns();
        Beams = [.. Types.Select(Design)];
        RecordSlab();
        RecordQuantities(types);
        Book.Skip("skip.columns");
        if (frame.Basis.Seismic is not null && !frame.Cases.Contains(LoadCase.E))
        {
            Book.Warn("warnings.no_earthquake");
        }
    }

    public Frame Frame { get; }

    public MaterialSteps Materials { get; }

    public FrameModel Model { get; }

    public FrameLoads Loads { get; }

    public override IReadOnlyList<LoadRow> LoadRows => Loads.Rows;

    public override LoadCombinations Combinations { get; }

    public FrameAnalysis Analysis { get; }

    /// <summary>In the order of <see cref="StructureResult.Beams"/>.</summary>
    public IReadOnlyList<BeamType> Types { get; }

    public IEnumerable<FrameBeam> BeamsOf(BeamType type) => Model.Beams.Where(beam => ReferenceEquals(beam.Type, type));

    private static double Cleaned(double force) => Math.Abs(force) < 1e-2 ? 0 : force;

    private void RecordForces()
    {
        foreach (var along in Model.Beams.GroupBy(beam => beam.Line.Along))
        {
            var sheet = Book.Open($"analysis.{along.Key.ToString().ToLowerInvariant()}", "frame_forces");
            void Record(string name, Unit unit, Func<StrutEnvelope, double> force)
            {
                var beam = along.MaxBy(one => Math.Round(force(Analysis.Envelopes[one.Strut])))!;
                sheet
                    .For("", beam.Name, $"_{along.Key.ToString().ToLowerInvariant()}")
                    .Analysis(name, Cleaned(force(Analysis.Envelopes[beam.Strut])), unit);
            }

            Record("M_neg", Unit.KNm, one => one.Greatest(one.Hogging));
            Record("M_pos", Unit.KNm, one => one.Greatest(one.Sagging));
            Record("V", Unit.KN, one => one.Greatest(one.Shear));
        }

        var sways = Book.Open("sway", "frame_forces");
        foreach (var (loadCase, direction, sway) in Analysis.Sways)
        {
            sways
                .For(
                    $"_{loadCase}{direction.ToString().ToLowerInvariant()}",
                    new("captions.along", new Message($"cases.{loadCase}"), direction.ToString())
                )
                .Analysis("roof", sway, Unit.Mm, "delta");
        }
    }

    private void RecordColumns()
    {
        var table = Book.Open("columns").Table("tables.column");
        string KindOf(FrameColumn column) =>
            Model.Columns.Count <= MostColumnsListed
                ? $"{new GridLine(Axis.X, column.J)}{new GridLine(Axis.Y, column.I)}"
                : (
                    (column.I % Math.Max(1, Model.X.Length - 1) == 0 ? 1 : 0)
                    + (column.J % Math.Max(1, Model.Y.Length - 1) == 0 ? 1 : 0)
                ) switch
                {
                    2 => "corner",
                    1 => "edge",
                    _ => "inner",
                };
        foreach (var alike in Model.Columns.GroupBy(column => (column.Storey, Kind: KindOf(column))))
        {
            var name = char.IsUpper(alike.Key.Kind[0])
                ? alike.Key.Kind
                : (object)new Message($"captions.{alike.Key.Kind}_columns");
            var row = table.Row(
                FormattableString.Invariant($"_{alike.Key.Kind}_{alike.Key.Storey + 1}"),
                new("captions.at_storey", name, alike.Key.Storey + 1)
            );
            var all = alike.Select(column => Analysis.Envelopes[column.Strut]).ToList();
            row.Analysis("Pu_max", Cleaned(all.Max(one => one.Compression)), Unit.KN);
            row.Analysis("Pu_min", Cleaned(-all.Max(one => one.Tension)), Unit.KN);
            row.Analysis(
                "Mu_x",
                Cleaned(all.Max(one => Math.Max(one.Greatest(one.Sagging), one.Greatest(one.Hogging)))),
                Unit.KNm
            );
            row.Analysis("Mu_y", Cleaned(all.Max(one => one.WeakMoment)), Unit.KNm);
        }
    }

    private BeamResult Design(BeamType type)
    {
        var (beams, zone) = (BeamsOf(type).ToList(), Analysis.ZoneOf(type));
        var pieces = beams.ConvertAll(beam => new Piece(Analysis.Envelopes[beam.Strut], -type.Face));
        var stations = DesignForces.Of(
            pieces,
            type.ClearSpan,
            zone,
            0.1 * Materials.Fc.Value * type.Shape.Width.Value * type.Shape.Height.Value
        );
        if (Frame.Basis.Seismic is { System: not SeismicSystem.SRPMB })
        {
            double[] positions = [type.Face, type.Face + zone, type.Length - type.Face];
            var shears = positions.Select(x =>
                beams.ConvertAll(beam =>
                    Combinations.WithEarthquake(Shear(beam, LoadCase.D, x), Shear(beam, LoadCase.L, x)).Value
                )
            );
            stations =
            [
                .. stations.Zip(shears, (station, all) =>
                    station with
                    {
                        GravityShear = all.Max(),
                        LeastGravityShear = all.Min() < all.Max() - 1 ? all.Min() : null,
                    }
                ),
            ];
        }

        ColumnJoints Joints(int end, double face)
        {
            bool IsOuter(FrameBeam beam) => beam.Bay == end * (Frame.Bays(beam.Line.Along).Count - 1);
            var sags = beams
                .Where(IsOuter)
                .Select(beam => Analysis.Envelopes[beam.Strut])
                .Any(one => one.Greatest(one.Sagging, face, face) > 1);
            return new(beams.Exists(IsOuter), !beams.TrueForAll(IsOuter), sags);
        }

        var forces = new GivenForces(stations)
        {
            ClearSpan = type.ClearSpan,
            Span = type.Length,
            ColumnDepth = type.Column.Along,
            ColumnWidth = type.Column.Across,
            Joints = [Joints(0, type.Face), Joints(1, type.Length - type.Face)],
            HungLoad = type.Shape.IsInverted ? beams.Max(HungLoad) : null,
            Service = Analysis.Service(beams),
        };
        var weak = pieces.Max(piece => piece.Envelope.WeakMoment);
        if (
            Frame.Slab is null
            && weak
                > NotableWeakBending
                    * stations
                        .SelectMany(station => station.Factored!.Moments)
                        .Select(moment => Math.Abs(moment.Value))
                        .DefaultIfEmpty()
                        .Max()
                    + 1e3
        )
        {
            Book.Warn("warnings.weak_bending", type.Name, new Amount(weak, Unit.KNm));
        }

        var zones = Frame.Types.GetValueOrDefault(type.Name)?.Over(type.Kind.Zones) ?? type.Kind.Zones;
        return new(
            Frame.CommonBeam with
            {
                Section = type.Shape,
                Forces = forces,
                Zones = zones,
                IsDeterminate = false,
                HasCompatibilityTorsion = true,
            },
            type.Name
        );
    }

    // The loads on a frame's beam are symmetric, so the shear of its simple span is the same at either face.
    private double Shear(FrameBeam beam, LoadCase loadCase, double x) =>
        Math.Abs(Analysis.Simple(beam, loadCase).Derivative().At(x));

    private double HungLoad(FrameBeam beam) =>
        Combinations.All.Max(combination =>
            combination
                .Terms.Aggregate(Diagram.Of(beam.Type.Length, Polynomial.Zero), (sum, term) =>
                    sum.Plus(Analysis.Simple(beam, term.Case), -term.Factor)
                )
                .Derivative()
                .Derivative()
                .Greatest(0, beam.Type.Length)
                .Value
        );

    /// <summary>An estimate for the panel that sags most: an uncracked plate on simple supports, which sink as the lowest beam that carries it.</summary>
    private void RecordSlab()
    {
        if (Frame.Slab is not { } slab)
        {
            return;
        }

        Book.Skip("skip.slab");
        double Service(int storey) =>
            Loads.Pressure(LoadCase.D, storey)
            + Loads.Pressure(LoadCase.L, storey)
            + Math.Max(Loads.Pressure(LoadCase.Lr, storey), Loads.Pressure(LoadCase.R, storey));
        var panels = Frame
            .BaysX.Index()
            .SelectMany(x =>
                Frame.BaysY.Index().Select(y => (I: x.Index, J: y.Index, X: x.Item.Value, Y: y.Item.Value))
            )
            .Select(panel =>
            {
                var spans = FrameLoads.SpanOf(slab, panel.X, panel.Y);
                var a =
                    spans is null ? Math.Min(panel.X, panel.Y)
                    : spans == Axis.X ? panel.X
                    : panel.Y;
                return (
                    panel.I,
                    panel.J,
                    Spans: spans,
                    A: a,
                    Factor: Plates.For(spans is null ? Math.Max(panel.X, panel.Y) / a : double.PositiveInfinity).Simple
                );
            });
        var (worst, storey) = (
            panels.MaxBy(panel => panel.Factor * Math.Pow(panel.A, 4)),
            Enumerable.Range(0, Frame.Storeys.Count).MaxBy(Service)
        );
        var carriers = Enumerable
            .Range(0, 2)
            .SelectMany(side =>
                new[]
                {
                    Model.BeamAt(new(Axis.X, worst.J + side), worst.I, storey),
                    Model.BeamAt(new(Axis.Y, worst.I + side), worst.J, storey),
                }
            )
            .Where(beam => beam.Line.Along != worst.Spans);
        var lowest = carriers
            .Select(beam =>
                Beams
                    .First(part => part.Book.Part == beam.Type.Name)
                    .Steps.FirstOrDefault(step => step is { Name: "DL", Group.Family: "deflection" })
            )
            .MaxBy(step => step?.Value);

        var sheet = Book.Open("slab");
        sheet.Remark("remarks.slab_estimate");
        var (q, span) = (
            sheet.Solved("q_service", Service(storey), Unit.KNPerM2, Source.Statics, [], "q"),
            sheet.Solved("span", worst.A, Unit.M, Source.Geometry, [], "a")
        );
        var rigidity = sheet.Step(
            "D_plate",
            Plates.Rigidity(Materials.Ec, Loads.Thickness!),
            Plates.Method,
            symbol: "D"
        );
        var plate = sheet.Step("plate", worst.Factor * q * Pow(span, 4) / rigidity, Plates.Method, symbol: "Delta_p");
        sheet.Step("deflection", plate + (lowest ?? (Expr)0), Source.Elasticity, symbol: "Delta");
    }

    private void RecordQuantities(BeamTypes types)
    {
        var sheet = Book.Open("quantities");
        var thickness = Loads.Thickness?.Value ?? 0;
        double Length(BeamType type) => BeamsOf(type).Count() * type.ClearSpan;
        Step Volume(string name, double value, string symbol) =>
            sheet.Solved(name, value, Unit.M3, Source.Geometry, [], symbol);
        var beams = Volume(
            "in_beams",
            Types.Sum(type => Length(type) * type.Shape.Width.Value * (type.Shape.Height.Value - thickness)),
            "Vb"
        );
        var columns = Volume(
            "in_columns",
            types.ColumnArea.Value
                * Model.X.Length
                * Model.Y.Length
                * (Model.Z[^1] - (Frame.Storeys.Count * thickness)),
            "Vk"
        );
        var slabs = Frame.Slab is null
            ? (Expr)0
            : Volume("in_slabs", Model.X[^1] * Model.Y[^1] * thickness * Frame.Storeys.Count, "Vp");
        sheet.Step("concrete", beams + columns + slabs, Source.Geometry, Unit.M3, "V");
        sheet.Solved(
            "steel_estimate",
            Types.Zip(Beams).Sum(type => type.Second.SteelPerLength * Length(type.First)),
            Unit.Kg,
            Source.Geometry,
            [],
            "m_s"
        );
    }
}
