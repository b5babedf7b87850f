using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Joints.Model;

/// <summary>The end of a beam at a joint, in N, mm and MPa.</summary>
/// <param name="Width">Of its web.</param>
/// <param name="Layout">Its concrete, with any flange, and where its bars lie.</param>
internal sealed record JointBeam(Measure Width, BarLayout Layout)
{
    /// <summary>A slab whose bars are not known is taken to have the least steel at each of its two faces.</summary>
    private const int AssumedMats = 2;

    public double Height => Layout.Concrete.Height;

    /// <summary>From the column's axis to the beam's, to either side.</summary>
    public Measure Offset { get; init; }

    /// <summary>The area of the slab's bars that run along the beam within its flange; null where it is not known.</summary>
    public Measure? SlabBars
    {
        get;
        init
        {
            field = value;
            AreSlabBarsAssumed = false;
        }
    }

    public bool AreSlabBarsAssumed { get; private init; }

    /// <summary>The face that the slab is at.</summary>
    public Face SlabFace { get; init; } = Face.Top;

    /// <summary>Null where it is not known.</summary>
    public Measure? ClearSpan { get; init; }

    /// <summary>It is known to be shorter than its own depth, as a cantilever may be.</summary>
    public bool IsStub => ClearSpan?.Value < Height;

    /// <summary>f'c of the floor; null for the joint's.</summary>
    public Measure? Fc { get; init; }

    /// <summary>fy of its bars; null for the joint's.</summary>
    public Measure? Fy { get; init; }

    /// <summary>The axial compression that its hinge counts, or 0.</summary>
    public double Compression { get; init; }

    /// <summary>Its own sheet checks its hooks, and the column's size for its bars.</summary>
    public bool IsAnchorageChecked { get; init; }

    /// <summary>The end of a calculated beam, with the bars as they are built in a zone.</summary>
    /// <param name="result">The beam.</param>
    /// <param name="zone">Its end.</param>
    /// <param name="own">Where beams with other flanges share its design, the section of the one at this joint.</param>
    public static JointBeam Of(BeamResult result, Place zone, WebShape? own = null)
    {
        var beam = result.Prepared;
        if (own is not null)
        {
            beam = PreparedBeam.Record(new Worksheet(isDraft: true), result.Beam, own);
        }

        var layout = own is null ? result.Layouts[zone] : beam.LayoutOf(zone, result.Cages[zone]);
        var width = beam.Section.WebWidth?.Value ?? (layout.Concrete.Web ?? layout.Concrete.Outline).Across.Width;
        var slabFace = beam.Section.IsInverted ? Face.Bottom : Face.Top;
        double? slabBars = null;
        if (beam.Section.FlangeAt(slabFace) is { } flange)
        {
            var overhangs = (flange.Width.Value - width) * flange.Thickness.Value;
            slabBars = Math.Round(AssumedMats * beam.Code.Slabs.ShrinkageRatio(beam.Materials.Fy).Value * overhangs);
        }

        var axial = beam.Demand.Axial(zone);
        var keepingVc = beam.Code.Seismic.CompressionKeepingConcreteShear(beam.Section.Main.Area, beam.Materials.Fc);
        return new JointBeam(width, layout)
        {
            SlabBars = slabBars is { } area ? new Measure(area) : null,
            AreSlabBarsAssumed = slabBars is not null,
            SlabFace = slabFace,
            ClearSpan = result.Beam.Forces?.ClearSpan,
            Fc = beam.Materials.Fc.Value,
            Fy = beam.Materials.StrongestYield([layout.Cage]).Value,
            Compression = axial.Least >= keepingVc.Value ? axial.Most : 0,
        };
    }

    /// <summary>The area of the main bars at a face.</summary>
    public double AreaAt(Face face) => Layout.On(face).Sum(layer => layer.Area);

    /// <summary>The diameter of the thickest bar at a face; 0 where it has none, or only an area.</summary>
    public double ThickestAt(Face face) =>
        Layout.On(face).Select(layer => layer.Layer.LargestDiameter).DefaultIfEmpty().Max();

    /// <summary>The width that it covers of a face of the column.</summary>
    public double CoverOf(double face)
    {
        var offset = Math.Abs(Offset.Value);
        return Math.Min(face / 2, offset + (Width.Value / 2)) - Math.Max(-face / 2, offset - (Width.Value / 2));
    }
}
