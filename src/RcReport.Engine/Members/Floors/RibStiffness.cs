using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>The section of a floor's ribs along each axis, and the stiffness that the analysis gives them.</summary>
internal sealed class RibStiffness
{
    private readonly Floor floor;
    private readonly RibSteps ribs;
    private readonly Sheet sheet;
    private readonly Dictionary<Axis, Bending> bending = [];
    private Step torsionConstant = null!;

    private RibStiffness(Floor floor, RibSteps ribs, Sheet sheet)
    {
        this.floor = floor;
        this.ribs = ribs;
        this.sheet = sheet;
    }

    /// <summary>Records what follows from the dimensions alone.</summary>
    public static RibStiffness Record(Worksheet book, Floor floor, RibSteps ribs)
    {
        var stiffness = new RibStiffness(floor, ribs, book.Open("stiffness"));
        stiffness.RecordSections();
        return stiffness;
    }

    /// <summary>Records the shear modulus, and returns each way's rigidity. A grillage has no force in its own plane.</summary>
    public Dictionary<Axis, Rigidity> RecordRigidities(Step ec)
    {
        var g = sheet.Step("G", Rigidity.ShearModulus(ec), Source.Elasticity);
        Rigidity RigidityAlong(Axis axis) =>
            new(EA: 0, EIy: ec.Value * Inertia(axis).Value, EIz: 0, GJ: g.Value * torsionConstant.Value);
        return floor.Axes.ToDictionary(axis => axis, RigidityAlong);
    }

    public Step Inertia(Axis axis) => bending[axis].Inertia;

    /// <summary>The section to design: a T, so that sagging counts the topping and hogging the rib's own shape.</summary>
    public Shape ShapeOf(Axis axis) => ShapeWith(bending[axis].FlangeWidth);

    private Shape ShapeWith(Step flangeWidth)
    {
        if (ribs.TopWidth.Value != ribs.Width.Value)
        {
            return ribs.TaperedShape(flangeWidth.Value);
        }

        return new WebShape(ribs.Width.Value, ribs.Depth.Value, new(ribs.Topping.Value, null, ribs.Spacing.Value));
    }

    private void RecordSections()
    {
        // The flange's width goes by the span, so the two ways of an oblong waffle differ.
        if (floor.IsWaffle && floor.SizeX != floor.SizeY)
        {
            bending[Axis.X] = RecordBending(sheet.ForRibs(Axis.X), Axis.X);
            bending[Axis.Y] = RecordBending(sheet.ForRibs(Axis.Y), Axis.Y);
        }
        else
        {
            var common = RecordBending(sheet, floor.Axes.First());
            bending[Axis.X] = common;
            bending[Axis.Y] = common;
        }

        torsionConstant = sheet.Step("J", Rigidity.TorsionConstant(ribs.MeanWidth, ribs.Depth), Source.Elasticity);
    }

    private Bending RecordBending(Sheet own, Axis axis)
    {
        var code = floor.Basis.Code;
        var span = ribs.Size(axis);
        var effective = code.Flexure.FlangeWidth(
            isOneSided: false,
            ribs.TopWidth,
            ribs.Topping,
            ribs.ToppingSpan,
            span,
            span
        );
        var bf = own.Step("bf", effective, code.Cite(FlexureRules.FlangeWidthClause), Unit.Mm);
        if (floor.Stiffness == StiffnessModel.Rectangle)
        {
            var ofRectangle = own.Step(
                "I_rectangle",
                ribs.MeanWidth * Pow(ribs.Depth, 3) / 12,
                Source.Geometry,
                symbol: "I"
            );
            return new Bending(bf, ofRectangle);
        }

        var tee = floor.Rib.TopWidth is null
            ? new WebShape(ribs.Width.Value, ribs.Depth.Value, new(ribs.Topping.Value, bf.Value))
            : ShapeWith(bf);
        var whole = CrossSection.Of(tee).From(Face.Top).Whole;
        Expr[] dimensions = [bf, ribs.Width, ribs.Depth, ribs.Topping];
        var ofTee = own.Solved("I_tee", whole.InertiaAbout(whole.Centroid), Unit.Mm4, Source.Geometry, dimensions, "I");
        return new Bending(bf, ofTee);
    }

    /// <summary>The effective width of a rib's flange, and the inertia that the analysis takes.</summary>
    private sealed record Bending(Step FlangeWidth, Step Inertia);
}
