using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A part of a span: beside its left support, in its middle, or beside its right support.</summary>
internal enum Stretch
{
    Left,
    Middle,
    Right,
}

/// <summary>A length of a span with one arrangement of stirrups. Positions run from the span's left end.</summary>
internal sealed record ShearSite(Place Span, Place Zone, Stretch Stretch, double From = 0, double To = 0);

/// <summary>A span with the zones at its ends; null at a free end. A single section is all three.</summary>
internal sealed record Bay(Place Span, Place? Left, Place? Right, Step? ClearSpan)
{
    public bool IsCantilever => Left is null || Right is null;

    public IEnumerable<Place> Ends => new[] { Left, Right }.OfType<Place>().Distinct();

    public IEnumerable<Place> Zones => Ends.Append(Span).Distinct();
}

/// <summary>
/// The factored forces that a beam must carry, in N and mm, whether analysed or given. Checks see no difference. A
/// method named Record also writes the force on a sheet, with its working.
/// </summary>
internal abstract class Demand
{
    /// <summary>The places that each have their own bars, from left to right.</summary>
    public abstract IReadOnlyList<Place> Zones { get; }

    /// <summary>The spans, from left to right.</summary>
    public abstract IReadOnlyList<Bay> Bays { get; }

    /// <summary>The stretches that each have their own stirrups, from left to right.</summary>
    public abstract IReadOnlyList<ShearSite> Sites { get; }

    /// <summary>The load combinations; null where the forces are given factored.</summary>
    public abstract LoadCombinations? Combinations { get; }

    /// <summary>Where a zone starts and stops, from the left end of the beam.</summary>
    public abstract (double From, double To) ExtentOf(Place zone);

    /// <summary>Each span with the forces along it; null where forces are known at single sections only.</summary>
    public virtual IReadOnlyList<SpanOutline>? Outlines => null;

    /// <summary>Whether some moment puts a face in tension anywhere in a zone, even away from the section that is checked.</summary>
    public virtual bool IsPulled(Place zone, Face face) => Moment(zone, face) > 0;

    /// <summary>The largest moment that puts a face of the zone's section in tension; 0 where none does.</summary>
    public abstract double Moment(Place zone, Face tension);

    /// <summary>Mu, as a magnitude, for a face that some moment puts in tension.</summary>
    public abstract Step RecordMoment(Sheet sheet, Place zone, Face tension);

    /// <summary>The largest shear, with no relief near a support; null where none is given.</summary>
    public abstract double? Shear(ShearSite site);

    /// <summary>Vu, as a magnitude. An analysed beam takes it at d from the face of a support where it may.</summary>
    /// <remarks>No point load may stand within <paramref name="reach"/>, the support's own d, which may exceed the d of strength.</remarks>
    public abstract Step RecordShear(Sheet sheet, ShearSite site, Step d, double reach);

    /// <summary>The moment that acts with the design shear; null where it is not known.</summary>
    public abstract Step? RecordMomentWithShear(Sheet sheet, ShearSite site, Step d);

    /// <summary>Some part of the beam is twisted.</summary>
    public abstract bool HasTorque { get; }

    /// <summary>
    /// Tu; null where there is none. Torsion steel must run <paramref name="reach"/> past where it is needed.
    /// </summary>
    public abstract Step? RecordTorque(Sheet sheet, ShearSite site, double reach);

    /// <summary>Some point load enters low on the web in this stretch, or close to it.</summary>
    public virtual bool HangsPointLoads(ShearSite site) => false;

    /// <summary>The factored line load that the stirrups hang; null where it is not known.</summary>
    public abstract Step? RecordHungLoad(Sheet sheet, ShearSite site);

    /// <summary>The gravity shear that goes with the earthquake; null where it is not known.</summary>
    public abstract Step? RecordGravityShear(Sheet sheet, ShearSite site);

    /// <summary>The shear with the earthquake's share doubled; null where that share is not known.</summary>
    public abstract Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site);

    /// <summary>Whether statics alone gives the moment in a zone; null where that is not known.</summary>
    public abstract bool? IsDeterminate(Place zone);

    /// <summary>The minimum and the maximum factored axial force, compression positive.</summary>
    public virtual (double Least, double Most) Axial(Place zone) => (0, 0);

    /// <summary>There is axial tension, but it need not act with the largest moment.</summary>
    public virtual bool MayLoseTension(Place zone) => false;

    /// <summary>The largest axial tension or compression, as a magnitude; null where there is none.</summary>
    public virtual Step? RecordAxial(Sheet sheet, Place zone, bool isTension) => null;

    /// <summary>The smallest moment that puts a face in tension, which matters only under axial tension.</summary>
    public virtual double MinimumMoment(Place zone, Face tension) => 0;

    /// <summary>The span that a stretch lies in.</summary>
    public Bay BayOf(ShearSite site) => Bays.First(bay => bay.Span == site.Span);

    /// <summary>The face that a zone's `flexure` steps are about.</summary>
    public Face MainFace(Place zone)
    {
        if (zone.Kind == PlaceKind.Member)
        {
            return Moment(zone, Face.Top) > Moment(zone, Face.Bottom) ? Face.Top : Face.Bottom;
        }

        return zone.Kind == PlaceKind.Span ? Face.Bottom : Face.Top;
    }
}
