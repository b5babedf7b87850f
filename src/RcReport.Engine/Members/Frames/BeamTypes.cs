using RcReport.Engine.Analysis;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Names the types of a frame's beams, and records the stiffness of each with every flange that it has.</summary>
internal sealed class BeamTypes(Frame frame, FrameStiffness stiffness)
{
    /// <summary>X1, X2 and so on, and then Y1.</summary>
    public IEnumerable<BeamType> All =>
        Fits
            .Values.Select(fit => fit.Type)
            .DistinctBy(type => type.Name)
            .OrderBy(type => (type.Name[0], type.Name.Length, type.Name));

    private Dictionary<BeamSpan, BeamFit> Fits => field ??= RecordAll();

    /// <summary>A span's type, and its own stiffness. All types are recorded when the first span asks.</summary>
    public BeamFit Of(BeamSpan span) => Fits[span];

    private static WebShape WithFlange(BeamAssignment assignment, Flange flange, SlabBeside slab) =>
        assignment.Section with
        {
            Top = assignment.IsInverted ? null : flange,
            Bottom = assignment.IsInverted ? flange : null,
            IsOneSided = slab.Sides == 1,
        };

    private Dictionary<BeamSpan, BeamFit> RecordAll()
    {
        Dictionary<BeamSpan, BeamFit> fits = [];
        Dictionary<Axis, int> counts = [];
        foreach (var alike in new BeamSorter(frame).Sort().GroupBy(one => one.Likeness))
        {
            var along = alike.Key.Along;
            counts[along] = counts.GetValueOrDefault(along) + 1;
            var name = FormattableString.Invariant($"{along}{counts[along]}");
            var sections = RecordSections(name, alike.Key, alike.Select(one => SlabBeside.Of(one.Span)));
            var narrowest = sections.Values.First();
            var widest = sections.Values.Last();
            var type = new BeamType(name, alike.Key, narrowest.Designed, narrowest.Inertia, narrowest.Rigidity)
            {
                Widest = widest == narrowest ? null : widest.Effective,
            };
            foreach (var (span, _, isMirrored) in alike)
            {
                var own = sections[SlabBeside.Of(span)];
                fits[span] = new BeamFit(type, isMirrored, own.Effective, own.Rigidity);
            }
        }

        return fits;
    }

    /// <summary>One row for each width of flange, from the narrowest.</summary>
    private OrderedDictionary<SlabBeside, FlangedSection> RecordSections(
        string name,
        BeamLikeness likeness,
        IEnumerable<SlabBeside> slabs
    )
    {
        OrderedDictionary<SlabBeside, FlangedSection> sections = [];
        var byWidth = slabs.Distinct().GroupBy(slab => FlangeWidth(likeness, slab)).OrderBy(alike => alike.Key);
        foreach (var (i, alike) in byWidth.Index())
        {
            var suffix = i == 0 ? $"_{name}" : FormattableString.Invariant($"_{name}_{i + 1}");
            var row = stiffness.BeamTable.Row(suffix, new("captions.text", name));
            var section = Record(row, likeness, alike.First());
            foreach (var slab in alike)
            {
                sections[slab] = section;
            }
        }

        return sections;
    }

    /// <summary>The effective width, mm; with no slab beside it, that of the web.</summary>
    private double FlangeWidth(BeamLikeness likeness, SlabBeside beside)
    {
        var bw = Mm(likeness.Assignment.Section.Width.Value);
        if (frame.Slab is not { } slab || beside.Sides == 0)
        {
            return bw.Value;
        }

        var l = Mm(likeness.Length + likeness.PastTip);
        var clearSpan = l - Mm((likeness.Left.Size + likeness.Right.Size) / 2);
        var clearSlab = Mm(beside.Spacing) - bw;
        return frame
            .Basis.Code.Flexure.FlangeWidth(beside.Sides == 1, bw, Mm(slab.Thickness.Value), clearSlab, l, clearSpan)
            .Value;
    }

    private FlangedSection Record(Sheet row, BeamLikeness likeness, SlabBeside beside)
    {
        var assignment = likeness.Assignment;
        var bw = row.Given("bw", assignment.Section.Width, Unit.Mm);
        var h = row.Given("h", assignment.Section.Height, Unit.Mm);
        var l = row.Given("L", likeness.Length, Unit.M);

        var designed = assignment.Section;
        var effective = assignment.Section;
        if (frame.Slab is { Thickness: var hf })
        {
            var bf = row.Solved("bf", FlangeWidth(likeness, beside), Unit.Mm, Source.Geometry, [bw, l]);
            if (bf.Value > bw.Value)
            {
                // The design is given the spacing, so that its own sheet shows how the flange's width is found.
                designed = WithFlange(assignment, new Flange(hf, null, beside.Spacing), beside);
                effective = WithFlange(assignment, new Flange(hf, bf.Value), beside);
            }
        }

        var modelled = frame.Stiffness == StiffnessModel.Rectangle ? assignment.Section : effective;
        var (inertia, rigidity) = RecordRigidity(row, modelled, bw, h);
        return new FlangedSection(designed, effective, inertia.Value, rigidity);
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

    /// <summary>A type's web with one of its flanges.</summary>
    /// <param name="Designed">As design takes it, with the spacing of the beams.</param>
    /// <param name="Effective">With the width that this gives.</param>
    /// <param name="Inertia">In the analysis, mm⁴.</param>
    /// <param name="Rigidity">In the analysis.</param>
    private sealed record FlangedSection(WebShape Designed, WebShape Effective, double Inertia, Rigidity Rigidity);
}
