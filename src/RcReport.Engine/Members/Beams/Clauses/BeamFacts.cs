using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>What decides whether a clause applies to a beam: its input, its forces, its bars and its decisions.</summary>
internal sealed class BeamFacts(CheckedZones zones, RecordedWork work)
{
    public Beam Beam => zones.Beam.Beam;

    /// <summary>Its bars are known along each span, with their ends.</summary>
    public required bool HasBarList { get; init; }

    /// <summary>Whether any bars lap; null where its bars are not spliced on its own sheet.</summary>
    public required bool? HasLaps { get; init; }

    /// <summary>It is a rib or a beam of a floor or a frame, which rules on the loads and the analysis itself.</summary>
    public bool IsPart => zones.Book.Part is not null;

    /// <summary>Its forces come from an analysis that the program did not make.</summary>
    public bool HasGivenForces => Beam.Line is null && !IsPart;

    public SeismicSystem? System => Beam.Seismic?.System;

    /// <summary>No layer is given as a bare area.</summary>
    public bool HasSizes => Cages.All(cage => cage.HasSizes);

    public bool HasStirrups => Cages.Any(cage => cage.Stirrups is not null);

    /// <summary>The input says `none` for the stirrups of every zone, or design left a rib without any.</summary>
    public bool IsWithoutStirrups => Cages.All(cage => cage.StirrupDiameter == 0);

    /// <summary>Some stirrup has a face with no bar to hook round.</summary>
    public bool HasBareCorners =>
        Cages.Any(cage => cage.Stirrups is not null && (cage.Top.Count == 0 || cage.Bottom.Count == 0));

    /// <summary>Closed stirrups enclose its bars from end to end.</summary>
    public bool IsEnclosed => Cages.All(cage => cage.Stirrups is { Legs: >= ClosedStirrup.Legs });

    /// <summary>It stops in some support, so that its bars are anchored there.</summary>
    public bool HasOuterSupport => Demand.Outlines?.Any(span => StopsIn(span.Left) || StopsIn(span.Right)) != false;

    public bool HasFreeEnd => Demand.Bays.Any(bay => bay.IsCantilever);

    public bool NeedsStirrups => work.Decisions("shear", "no_stirrups").Any(decision => !decision.Holds);

    /// <summary>The older editions control cracking only above some yield strength, which none of its bars has.</summary>
    public bool HasMildSteel =>
        work.Decisions("cracking", "mild_steel").ToList() is { Count: > 0 } all && all.TrueForAll(one => one.Holds);

    public bool ReliesOnCompressionBars => zones.ReliesOnCompressionBars;

    /// <summary>Some bars are so strong that stirrups must confine them.</summary>
    public bool HasHighStrengthBars =>
        Beam.Code.Materials.IsHighStrength(zones.Beam.Materials.StrongestYield(Cages).Value);

    public bool IsLightweight => zones.Beam.Materials.Lambda.Value < 1;

    public bool IsHollow => Section.Shape.Voids.Count > 0;

    /// <summary>Its outline is given by corners, so that what is flange and what is web is not known.</summary>
    public bool IsPolygon => Section.Shape is PolygonShape { Web: null };

    public bool HasSlab =>
        Section.Shape is WebShape { IsRectangle: false, IsIsolated: false } or PolygonShape { Web: not null };

    public bool HasIsolatedFlange => Section.Shape is WebShape { IsRectangle: false, IsIsolated: true };

    public bool HasFlange => HasSlab || HasIsolatedFlange;

    public bool HasTensionFlange => Faces.Both.Any(face => HasFlangeAt(face) && IsPulled(face));

    public bool NeedsSkinBars => Beam.Code.Service.NeedsSkinBars(Section.Height);

    public bool Sags => IsPulled(Face.Bottom);

    public bool Hogs => IsPulled(Face.Top);

    /// <summary>Every span is a cantilever.</summary>
    public bool IsCantilever => Demand.Bays.All(bay => bay.IsCantilever);

    public bool HasClearSpan => Demand.Bays.All(bay => bay.ClearSpan is not null);

    public bool HasAxialTension => Demand.Zones.Any(zone => Demand.Axial(zone).Least < 0);

    /// <summary>Its axial compression is over the limit for a beam.</summary>
    public bool IsColumn => work.ChecksOf("axial/axial").Exists(check => !check.Holds);

    public bool IsDeep => work.ChecksOf("scope/deep_beam").Exists(check => !check.Holds);

    /// <summary>Some overhang is so short that it works as a strut and a tie.</summary>
    public bool HasShortOverhang => Demand.Bays.Any(bay => ShortOverhang.IsShort(zones.Beam, bay));

    public bool HasTorque => Demand.HasTorque;

    /// <summary>Its torque is over the threshold somewhere.</summary>
    public bool NeedsTorsionSteel => work.Decisions("torsion", "negligible").Any(decision => !decision.Holds);

    private IEnumerable<Cage> Cages => zones.Cages.Values;

    private SectionSteps Section => zones.Beam.Section;

    private Demand Demand => zones.Beam.Demand;

    private static bool StopsIn(SpanEnd end) => end.BarsStop && !end.IsFree;

    private bool IsPulled(Face face) => Demand.Zones.Any(zone => Demand.Moment(zone, face) > 0);

    private bool HasFlangeAt(Face face) =>
        Section.FlangeAt(face) is not null || (face == Face.Top && Section.Shape is PolygonShape { Web: not null });
}
