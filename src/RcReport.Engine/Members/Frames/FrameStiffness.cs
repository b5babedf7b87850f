using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>One section of column: its name, such as 400x400, its area, and its stiffnesses in the analysis.</summary>
internal sealed record ColumnStiffness(string Name, Expr Area, Rigidity Rigidity);

/// <summary>The stiffness of a frame's columns, and what the stiffness of each type of beam is worked from.</summary>
internal sealed class FrameStiffness
{
    private FrameStiffness() { }

    public required Step Ec { get; init; }

    public required Step ShearModulus { get; init; }

    /// <summary>Each section of column that the frame has, by its size.</summary>
    public required Dictionary<ByAxis<double>, ColumnStiffness> Columns { get; init; }

    /// <summary>The factor on a beam's gross inertia; a bare 1 where beams are taken as uncracked.</summary>
    public required Expr BeamFactor { get; init; }

    /// <summary>Takes a row for each type of beam.</summary>
    public required StepTable BeamTable { get; init; }

    public static FrameStiffness Record(Worksheet book, Frame frame, Step ec)
    {
        var sheet = book.Open("stiffness");
        var sections = SectionsOf(frame);
        var sides = sections.Select((given, i) => RecordSides(SheetOf(sheet, sections, i), given)).ToList();
        var g = sheet.Step("G", Rigidity.ShearModulus(ec), Source.Elasticity);

        var kc = RecordColumnFactor(sheet, frame);
        var ka = frame.Columns.Axial is { } axial ? sheet.Given("k_axial", axial, Unit.None, "ka").Value : 1;
        Dictionary<ByAxis<double>, ColumnStiffness> columns = [];
        foreach (var (i, given) in sections.Index())
        {
            var rigidity = RecordRigidity(SheetOf(sheet, sections, i), sides[i], kc, ec.Value, g.Value);
            var area = sides[i].X * sides[i].Y;
            columns[given.Size] = new(NameOf(given), area, rigidity with { EA = ka * rigidity.EA });
        }

        var kb = RecordBeamFactor(sheet, frame);
        var hasFlanges = frame.Stiffness != StiffnessModel.Rectangle && frame.Slab is not null;
        sheet.Remark(hasFlanges ? "remarks.flanged_beams" : "remarks.rectangular_beams");
        if (frame.Floors.Any(floor => floor.Spans.Any(span => span.IsCrackedInTorsion)))
        {
            sheet.Remark("remarks.cracked_torsion", FrameModel.CrackedTorsion);
        }

        return new FrameStiffness
        {
            Ec = ec,
            ShearModulus = g,
            Columns = columns,
            BeamFactor = kb,
            BeamTable = sheet.Table("tables.type"),
        };
    }

    /// <summary>One of each size that is used, from the lowest storey up.</summary>
    private static List<FrameColumns> SectionsOf(Frame frame) =>
        [
            .. frame
                .Floors.SelectMany(floor => floor.Columns.Select(crossing => frame.ColumnAt(crossing, floor.Storey)))
                .DistinctBy(given => given.Size),
        ];

    private static string NameOf(FrameColumns given) =>
        FormattableString.Invariant($"{given.Size.X:0.#}×{given.Size.Y:0.#}");

    /// <summary>Several sections are numbered.</summary>
    private static Sheet SheetOf(Sheet sheet, List<FrameColumns> sections, int index) =>
        sections.Count == 1 ? sheet : sheet.For(index + 1, new("captions.text", NameOf(sections[index])));

    private static ByAxis<Step> RecordSides(Sheet sheet, FrameColumns given) =>
        new(sheet.Given("cx", given.Section.Width, Unit.Mm), sheet.Given("cy", given.Section.Height, Unit.Mm));

    private static Rigidity RecordRigidity(Sheet sheet, ByAxis<Step> sides, Expr kc, double e, double g)
    {
        var (cx, cy) = sides;
        var icx = sheet.Step("I_column_x", kc * cy * Pow(cx, 3) / 12, Source.Geometry, symbol: "Icx");
        var icy = sheet.Step("I_column_y", kc * cx * Pow(cy, 3) / 12, Source.Geometry, symbol: "Icy");
        var jc = sheet.Step("J_column", Rigidity.TorsionConstant(cx, cy), Source.Elasticity, symbol: "Jc");
        return new Rigidity(EA: e * cx.Value * cy.Value, EIy: e * icx.Value, EIz: e * icy.Value, GJ: g * jc.Value);
    }

    private static Expr RecordColumnFactor(Sheet sheet, Frame frame)
    {
        if (frame.Columns.Bending is { } given)
        {
            return sheet.Given("k_column", given, Unit.None, "kc");
        }

        if (frame.Stiffness != StiffnessModel.Cracked)
        {
            return 1;
        }

        var rules = frame.Basis.Code.Loads;
        return sheet.Step(
            "k_column",
            rules.CrackedColumnFactor,
            rules.Cite(LoadRules.FrameStiffnessClause),
            symbol: "kc"
        );
    }

    private static Expr RecordBeamFactor(Sheet sheet, Frame frame)
    {
        if (frame.Stiffness != StiffnessModel.Cracked)
        {
            return 1;
        }

        var rules = frame.Basis.Code.Loads;
        return sheet.Step("k_beam", rules.CrackedBeamFactor, rules.Cite(LoadRules.FrameStiffnessClause), symbol: "kb");
    }
}
