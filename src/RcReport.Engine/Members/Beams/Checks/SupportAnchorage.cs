using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Where the hooks lie in a support that the beam stops in.</summary>
/// <param name="Reach">From the support's centre line to the outside of the outer hooks, mm.</param>
/// <param name="IsInColumn">The hooks have a column's cover round them.</param>
internal sealed record EndAnchor(double Reach, bool IsInColumn)
{
    /// <summary>The width that these hooks need, mm; null where the support's own is given.</summary>
    public double? WidthNeeded { get; init; }
}

/// <summary>
/// Checks that a support is deep enough, along the beam, for the bars that stop in it. Each
/// is anchored for whatever it is counted on: bending, reversal, torsion or integrity.
/// </summary>
internal sealed class SupportAnchorage(Sheet sheet, CheckedZones zones, Anchorage anchorage, ShearSite site)
{
    /// <summary>An embedment that the program chooses is a multiple of this, mm.</summary>
    private const double Module = 10;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly BeamLine? line = zones.Beam.Beam.Line;
    private readonly int support = site.Zone.Index;
    private readonly SpanOutline? outline = zones.Beam.Demand.Outlines?[site.Span.Index];

    /// <summary>For a type of beam in a frame, the columns that this end meets. It may be both outer and inner.</summary>
    private readonly ColumnJoints? joints = zones.Beam.Beam.Forces?.Joints?[site.Zone.Index];

    private bool IsSpecialFrame =>
        beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && code.Has(SeismicRules.SpecialFrameJointClause);

    private bool IsLeft => site.Stretch == Stretch.Left;

    /// <summary>The beam is known to stop in this support.</summary>
    private bool IsOuter => joints?.IsOuter ?? (IsLeft ? outline?.Left : outline?.Right)?.BarsStop ?? false;

    private bool IsInner => joints?.IsInner ?? !IsOuter;

    /// <summary>The support holds the beam against turning, so it is a column or a wall.</summary>
    private bool IsBuiltIn => joints?.IsBuiltIn ?? (line?.IsContinuousAt(support) == true);

    /// <summary>The beam pulls on the columns that it stops in, with all its bars.</summary>
    private bool IsTie => line?.TieForce is not null;

    /// <summary>Returns where the hooks lie; null where the beam is not known to stop here.</summary>
    public EndAnchor? Check()
    {
        if (joints is { IsOuter: false, Size: not null })
        {
            return null;
        }

        var width = SupportWidth();
        if (IsInner && width is null && (line is null || IsSpecialFrame))
        {
            zones.Book.Skip("skip.support_anchorage");
        }
        else if (IsInner && line is null && joints is null)
        {
            // Given forces do not say whether the beam stops here.
            zones.Book.Skip("skip.outer_column");
        }

        if (!IsOuter)
        {
            return null;
        }

        return width is null ? ChooseEmbedment() : CheckEmbedment(width);
    }

    /// <summary>Along the beam; null where it is not given.</summary>
    private Step? SupportWidth()
    {
        if (beam.Demand is LineDemand analysed)
        {
            return analysed.Analysis.Spans.Widths[support] as Step;
        }

        if (joints?.Size is { } size)
        {
            return sheet.Solved("t_support", size, Unit.Mm, Source.Geometry, []);
        }

        if (!IsOuter || joints?.Widths is not { } widths)
        {
            return ((GivenDemand)beam.Demand).ColumnDepth;
        }

        return widths.Stopping is { } least ? sheet.Solved("t_support", least, Unit.Mm, Source.Geometry, []) : null;
    }

    private EndAnchor CheckEmbedment(Step width)
    {
        var room = sheet.Step("l_support", width - Mm(code.Anchorage.HookTailCover), Source.Geometry);
        var source = code.Cite(AnchorageRules.BarsIntoSupportClause);
        sheet.RequireAtLeast("embedment", room, Mm(LeastEmbedment()), source);

        // A girder covers a hook's sides as a column does.
        var isCovered = IsBuiltIn || joints is not null || line is { EndsInColumns: true };
        CheckHooks(RecordNeeds(isCovered), RoomForHooks(width, room));
        return new EndAnchor(room.Value - (width.Value / 2), isCovered);
    }

    /// <summary>Where supports differ, bending may ask for whole hooks only in the wider ones. Torsion asks in all.</summary>
    private Step RoomForHooks(Step narrowest, Step room)
    {
        if (joints?.Widths?.Yielding is not { } least || least <= narrowest.Value || zones.IsTwisted(site))
        {
            return room;
        }

        var width = sheet.Solved("t_fixed", least, Unit.Mm, Source.Geometry, []);
        return sheet.Step("l_fixed", width - Mm(code.Anchorage.HookTailCover), Source.Geometry);
    }

    /// <summary>A support with no width gets the embedment that its bars need, and the sheet says what width that takes.</summary>
    private EndAnchor ChooseEmbedment()
    {
        var rules = code.Anchorage;
        var needs = RecordNeeds(isInColumn: false);
        var longest = needs.Select(need => need.Length.Value + need.SetBack).Append(LeastEmbedment()).Max();
        var room = sheet.Chosen("l_embed", Math.Ceiling((longest / Module) - 1e-9) * Module, Unit.Mm);
        var width = sheet.Step("t_min", room + Mm(rules.HookTailCover), Source.Geometry);
        sheet.RequireAtLeast("embedment", room, Mm(LeastEmbedment()), code.Cite(AnchorageRules.BarsIntoSupportClause));
        CheckHooks(needs, room);
        return new EndAnchor(room.Value, IsInColumn: false) { WidthNeeded = width.Value };
    }

    /// <summary>The bottom bars that must enter the support may include an inner layer, whose hooks lie further back.</summary>
    private double LeastEmbedment()
    {
        var inSpan = zones.Strength(site.Span, Face.Bottom)?.Steel.As.Value ?? 0;
        var needed = code.Anchorage.MinimumSteelIntoSupport(inSpan, isSimpleSupport: !IsBuiltIn).Value;
        var layers = zones.StepsOf(site.Zone).On(Face.Bottom);
        var outerLayers = 0;
        while (outerLayers < layers.Count - 1 && layers.Take(outerLayers + 1).Sum(one => one.Placed.Area) < needed)
        {
            outerLayers++;
        }

        return code.Anchorage.MinimumEmbedment + zones.SetBack(site.Zone, Face.Bottom, outerLayers);
    }

    private static void CheckHooks(List<Need> needs, Step room)
    {
        foreach (var need in needs)
        {
            var available = need.SetBack > 0 ? room - Mm(need.SetBack) : room;
            need.Sheet.RequireAtMost("hook", need.Length, available, need.Source, need.Remedy);
        }
    }

    /// <summary>The hook that each face's bars need to yield at the support's face, where something counts on that.</summary>
    private List<Need> RecordNeeds(bool isInColumn)
    {
        List<Need> needs = [];
        foreach (var face in Faces.Both.Where(face => face == Face.Bottom || joints?.TopStops != false))
        {
            if (anchorage.Largest(site.Zone, face) is { } bar && ReasonToYield(face, bar) is { } source)
            {
                var own = sheet.For($"_{face.Key()}", new($"captions.{face.Key()}"));
                var setBack = zones.SetBack(site.Zone, face, zones.Cages[site.Zone][face].Count - 1);
                needs.Add(
                    new Need(own, HookOf(own, bar, isInColumn), setBack, source, Remedy.OtherBarSize(site.Zone, face))
                );
            }
        }

        if (anchorage.OfSideBars is { } side && zones.IsTwisted(site))
        {
            var own = sheet.For("_side", new("captions.side"));
            var source = code.Cite(AnchorageRules.TorsionAnchorageClause);
            needs.Add(new Need(own, HookOf(own, side, isInColumn), 0, source, default));
        }

        return needs;
    }

    /// <summary>
    /// The table of lengths has the hook inside a column where the beam has columns. Any other is worked here, unless a
    /// special frame's joint asks for more.
    /// </summary>
    private Step HookOf(Sheet own, BarLengths bar, bool isInColumn)
    {
        var outside = anchorage.HookOutsideColumn(bar);
        if (isInColumn || outside.Value <= bar.Ldh.Value)
        {
            return bar.Ldh;
        }

        return own.Step("ldh", outside, code.Cite(AnchorageRules.HookClause));
    }

    /// <summary>The clause by which a face's bars must reach fy at this support's face; null where none asks it.</summary>
    private Source? ReasonToYield(Face face, BarLengths bar)
    {
        var isHinge = beam.Beam.Seismic is not null && (IsBuiltIn || Faces.Both.Any(IsPulled));
        if (isHinge || IsTie || IsPulled(face))
        {
            return bar.Ldh.Source;
        }

        if (zones.IsTwisted(site))
        {
            return code.Cite(AnchorageRules.TorsionAnchorageClause);
        }

        if (face == Face.Bottom && IsBuiltIn && ResistsLateralLoad())
        {
            return code.Cite(AnchorageRules.ReversalAnchorageClause);
        }

        var ofJoist = beam.Beam.IsInWaffle ? SlabRules.TwoWayJoistAnchorageClause : AnchorageRules.JoistAnchorageClause;
        var integrity = beam.Beam.IsJoist ? ofJoist : AnchorageRules.IntegrityAnchorageClause;
        return code.Has(integrity) && HasIntegrityBars(face) ? code.Cite(integrity) : null;
    }

    private bool ResistsLateralLoad() =>
        beam.Beam.Forces?.ResistsLateralLoad == true || beam.Beam.Cases.Any(Combination.IsReversible);

    /// <summary>A perimeter beam has them at both faces; a joist, or a beam with no closed stirrups, at the bottom.</summary>
    private bool HasIntegrityBars(Face face)
    {
        var bay = beam.Demand.Bays[site.Span.Index];
        var hasClosedStirrups = bay.Zones.All(zone => zones.Cages[zone].Stirrups is { Legs: >= ClosedStirrup.Legs });
        var atBottom = face == Face.Bottom && (beam.Beam.IsJoist || !hasClosedStirrups);
        return !bay.IsCantilever && (beam.Beam.IsPerimeter || atBottom);
    }

    /// <summary>Whether some moment puts a face in tension at this outer support.</summary>
    private bool IsPulled(Face face)
    {
        if (joints is { } joint)
        {
            return face == Face.Top ? joint.Hogs : joint.Sags;
        }

        var moments = outline!.Moments(face);
        return (IsLeft ? moments.At(0) : moments.At(outline.Length, fromLeft: true)) > Negligible.Moment;
    }

    /// <summary>A hook that must be developed, and how far inside the outer hooks it lies, mm.</summary>
    private sealed record Need(Sheet Sheet, Step Length, double SetBack, Source Source, Remedy Remedy);
}
