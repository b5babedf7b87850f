using RcReport.Engine.Analysis;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Sorts a frame's beams into types, and records each type's stiffness.</summary>
internal sealed class BeamTypes(Frame frame, FrameStiffness stiffness)
{
    private readonly Dictionary<Likeness, BeamType> known = [];

    /// <summary>The types met so far: X1, X2 and so on, and then Y1.</summary>
    public IEnumerable<BeamType> All => known.Values.OrderBy(type => (type.Name[0], type.Name.Length, type.Name));

    /// <summary>A beam's type, which is named and recorded when its first beam asks.</summary>
    public BeamType Of(BeamSpan span)
    {
        var line = span.Line;
        var likeness = LikenessOf(span);
        if (!known.TryGetValue(likeness, out var type))
        {
            var number = known.Keys.Count(other => other.Along == line.Along) + 1;
            type = Record(FormattableString.Invariant($"{line.Along}{number}"), likeness);
            known[likeness] = type;
        }

        return type;
    }

    private static WebShape WithFlange(BeamAssignment assignment, Flange flange, bool isOneSided) =>
        assignment.Section with
        {
            Top = assignment.IsInverted ? null : flange,
            Bottom = assignment.IsInverted ? flange : null,
            IsOneSided = isOneSided,
        };

    private Likeness LikenessOf(BeamSpan span) =>
        new(
            span.Line.Along,
            span.Assignment,
            span.Length,
            Column: new[] { span.Left.Size, span.Right.Size }.MinBy(size => size.Along),
            Spacing: span.SlabsBeside.DefaultIfEmpty().Min(),
            IsEdge: span.SlabsBeside.Count == 1,
            IsRoof: span.Storey == frame.Storeys.Count - 1
        );

    private BeamType Record(string name, Likeness likeness)
    {
        var assignment = likeness.Assignment;
        var column = likeness.Column;
        var row = stiffness.BeamTable.Row($"_{name}", new("captions.text", name));
        var bw = row.Given("bw", assignment.Section.Width, Unit.Mm);
        var h = row.Given("h", assignment.Section.Height, Unit.Mm);
        var l = row.Given("L", likeness.Length, Unit.M);

        var designed = assignment.Section;
        var modelled = assignment.Section;
        if (frame.Slab is { Thickness: var hf } && likeness.Spacing > 0)
        {
            var clearSlab = Mm(likeness.Spacing) - bw;
            var clearSpan = l - Mm(column.Along);
            var effective = frame.Basis.Code.Flexure.FlangeWidth(
                likeness.IsEdge,
                bw,
                Mm(hf.Value),
                clearSlab,
                l,
                clearSpan
            );
            var bf = row.Solved("bf", effective.Value, Unit.Mm, Source.Geometry, [bw, l]);

            // The design is given the spacing, so that its own sheet shows how the flange's width is found.
            designed = WithFlange(assignment, new Flange(hf, null, likeness.Spacing), likeness.IsEdge);
            if (frame.Stiffness != StiffnessModel.Rectangle)
            {
                modelled = WithFlange(assignment, new Flange(hf, bf.Value), likeness.IsEdge);
            }
        }

        var (inertia, rigidity) = RecordRigidity(row, modelled, bw, h);
        return new BeamType(name, assignment, designed, likeness.Length, column, inertia.Value, rigidity);
    }

    /// <summary>Only the web counts in twisting, and in bending across the beam.</summary>
    private (Step Inertia, Rigidity Rigidity) RecordRigidity(Sheet row, WebShape modelled, Step bw, Step h)
    {
        var whole = CrossSection.Of(modelled).From(Face.Top).Whole;
        var gross = row.Solved("Ig", whole.InertiaAbout(whole.Centroid), Unit.Mm4, Source.Geometry, [bw, h]);
        var inertia = row.Step("I_model", stiffness.BeamFactor * gross, Source.Geometry);
        var j = row.Step("J", Rigidity.TorsionConstant(bw, h), Source.Elasticity);

        var weakInertia = stiffness.BeamFactor.Value * h.Value * Math.Pow(bw.Value, 3) / 12;
        var e = stiffness.Ec.Value;
        var g = stiffness.ShearModulus.Value;
        return (
            inertia,
            new Rigidity(EA: e * whole.Area, EIy: e * inertia.Value, EIz: e * weakInertia, GJ: g * j.Value)
        );
    }

    /// <summary>What the beams of one type have in common.</summary>
    /// <param name="Along">The way that they run.</param>
    /// <param name="Assignment">Which of the user's assignments holds for them.</param>
    /// <param name="Length">Between the columns' centres.</param>
    /// <param name="Column">The shallower of their supports.</param>
    /// <param name="Spacing">To the nearer beam beside them; zero where there is no slab.</param>
    /// <param name="IsEdge">They have slab on one side only.</param>
    /// <param name="IsRoof">The roof is kept apart, since its loads differ.</param>
    private readonly record struct Likeness(
        Axis Along,
        BeamAssignment Assignment,
        double Length,
        ColumnSize Column,
        double Spacing,
        bool IsEdge,
        bool IsRoof
    );
}
