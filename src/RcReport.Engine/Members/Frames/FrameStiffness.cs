using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>The stiffness of a frame's columns, and what the stiffness of each type of beam is worked from.</summary>
internal sealed class FrameStiffness
{
    private FrameStiffness() { }

    public required Step Ec { get; init; }

    public required Step ShearModulus { get; init; }

    public required Expr ColumnArea { get; init; }

    public required Rigidity Column { get; init; }

    /// <summary>The factor on a beam's gross inertia; a bare 1 where beams are taken as uncracked.</summary>
    public required Expr BeamFactor { get; init; }

    /// <summary>Takes a row for each type of beam.</summary>
    public required StepTable BeamTable { get; init; }

    public static FrameStiffness Record(Worksheet book, Frame frame, Step ec)
    {
        var sheet = book.Open("stiffness");
        var cx = sheet.Given("cx", frame.Columns.Section.Width, Unit.Mm);
        var cy = sheet.Given("cy", frame.Columns.Section.Height, Unit.Mm);
        var g = sheet.Step("G", Rigidity.ShearModulus(ec), Source.Elasticity);

        var kc = RecordColumnFactor(sheet, frame);
        var ka = frame.Columns.Axial is { } axial ? sheet.Given("k_axial", axial, Unit.None, "ka").Value : 1;
        var icx = sheet.Step("I_column_x", kc * cy * Pow(cx, 3) / 12, Source.Geometry, symbol: "Icx");
        var icy = sheet.Step("I_column_y", kc * cx * Pow(cy, 3) / 12, Source.Geometry, symbol: "Icy");
        var jc = sheet.Step("J_column", Rigidity.TorsionConstant(cx, cy), Source.Elasticity, symbol: "Jc");
        var area = cx * cy;
        var column = new Rigidity(
            EA: ec.Value * ka * area.Value,
            EIy: ec.Value * icx.Value,
            EIz: ec.Value * icy.Value,
            GJ: g.Value * jc.Value
        );

        var kb = RecordBeamFactor(sheet, frame);
        var hasFlanges = frame.Stiffness != StiffnessModel.Rectangle && frame.Slab is not null;
        sheet.Remark(hasFlanges ? "remarks.flanged_beams" : "remarks.rectangular_beams");
        return new FrameStiffness
        {
            Ec = ec,
            ShearModulus = g,
            ColumnArea = area,
            Column = column,
            BeamFactor = kb,
            BeamTable = sheet.Table("tables.type"),
        };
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
