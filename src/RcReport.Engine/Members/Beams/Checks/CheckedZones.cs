using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Checks the bars of each zone, and keeps the strengths that shear, deflection and detailing build on.
/// </summary>
internal sealed class CheckedZones
{
    /// <summary>Moments that differ by less than this share are equal.</summary>
    private const double MomentTolerance = 1e-9;

    private readonly Dictionary<Place, CageSteps> steps = [];
    private readonly Dictionary<(Place, Face), FlexureResult?> strengths = [];
    private readonly Dictionary<(Place, Face), List<double>> setBacks = [];

    /// <summary>
    /// Records each zone's bars, and checks their fit, their strength in bending and their control of cracks.
    /// </summary>
    /// <param name="book">Takes the steps.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="cages">The zones to check, with their steel.</param>
    public CheckedZones(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        Book = book;
        Beam = beam;
        Cages = cages;

        // A trial in design must know what is accepted, so as not to mend it.
        book.Accepted = beam.Beam.Accepted;

        var zones = beam.Demand.Zones.Where(cages.ContainsKey).ToList();
        zones.ForEach(RecordCage);
        CheckBending(zones);
        CheckCracking(zones);
    }

    public Worksheet Book { get; }

    public PreparedBeam Beam { get; }

    public IReadOnlyDictionary<Place, Cage> Cages { get; }

    /// <summary>Whether any zone would be too weak or too brittle without its bars in compression.</summary>
    public bool ReliesOnCompressionBars => strengths.Values.Any(strength => strength is { NeedsCompressionBars: true });

    /// <summary>A zone's bars as steps.</summary>
    public CageSteps StepsOf(Place zone) => steps[zone];

    /// <summary>
    /// A zone's strength with a face in tension; null where no moment of that sign acts, or the face has no bars.
    /// </summary>
    public FlexureResult? Strength(Place zone, Face tension) => strengths.GetValueOrDefault((zone, tension));

    /// <summary>Of the faces that can be in tension, the steel of the one with the smaller effective depth.</summary>
    public SteelSteps? ShallowestSteel(Place zone) =>
        Faces
            .Both.Select(face => Strength(zone, face)?.Steel)
            .OfType<SteelSteps>()
            .MinBy(steel => (steel.D.Value, steel.As.Value));

    /// <summary>As for the stretch's zone, but counting the bars that reach into it from its neighbours in the span.</summary>
    public SteelSteps? ShallowestSteel(ShearSite site)
    {
        var shallowest = ShallowestSteel(site.Zone);
        if (Beam.Demand.Outlines is null || shallowest is null)
        {
            return shallowest;
        }

        var face = site.Stretch == Stretch.Middle ? Face.Top : Face.Bottom;
        var neighbours = site.Stretch == Stretch.Middle ? Beam.Demand.Bays[site.Span.Index].Ends : [site.Span];
        foreach (var neighbour in Beam.Demand.IsPulled(site.Zone, face) ? neighbours : [])
        {
            if (Strength(neighbour, face) is { } reaching && reaching.Steel.D.Value < shallowest.D.Value - 1e-9)
            {
                // The depth is theirs, but the stirrups and the section are still this zone's.
                shallowest = reaching.Steel with { Cage = steps[site.Zone] };
            }
        }

        return shallowest;
    }

    /// <summary>A zone's strength with a face in tension, worked aside where no such moment put it on the sheet.</summary>
    public FlexureResult? StrengthWhateverTheMoment(Place zone, Face tension) =>
        Strength(zone, tension) ?? FlexureOn(Worksheet.Scratch(), zone, tension).Check();

    /// <summary>Whether a stretch has more torque than may be ignored. Its torsion must have been checked by now.</summary>
    public bool IsTwisted(ShearSite site) =>
        Beam.Demand.HasTorque
        && Book.Family(CheckedShear.TorsionFamily)
            .Any(group => group.Place == site.Span && group.Zone == site.Zone && group.Checks.Any());

    /// <summary>How far a layer's hook lies inside the outermost hook of its zone, mm.</summary>
    public double SetBack(Place zone, Face face, int layer)
    {
        if (!setBacks.TryGetValue((zone, face), out var ofLayers))
        {
            ofLayers = new HookPlaces(Beam, zone, steps[zone].Layout).SetBacks(face);
            setBacks[(zone, face)] = ofLayers;
        }

        return ofLayers.ElementAtOrDefault(layer);
    }

    /// <summary>Zones with the same bars in the same concrete share one sheet, and one check of their fit.</summary>
    private void RecordCage(Place zone)
    {
        var alike = steps.Values.FirstOrDefault(other =>
            other.Layout.Concrete == Beam.ConcreteOf(zone) && other.Layout.Cage.HasSameBarsAs(Cages[zone])
        );
        var cage = alike ?? new CageSteps(Book, Beam, zone, Cages[zone]);
        steps[zone] = cage;
        cage.Sheet.Group.Caption = CaptionOf(cage);
        if (alike is null)
        {
            new BarFit(Beam, cage).Check();
        }
    }

    private Message CaptionOf(CageSteps cage)
    {
        var zoneCount = steps.Values.Count(other => other == cage);
        if (zoneCount == Cages.Count)
        {
            return new Message("captions.whole_beam");
        }

        return new Message(zoneCount > 1 ? "captions.and_alike" : "captions.at", cage.Zone);
    }

    /// <summary>
    /// The main sign of moment comes first in every zone, since its sheet may cover another zone's reverse sign.
    /// </summary>
    private void CheckBending(List<Place> zones)
    {
        if (Beam.Beam.GivesCapacity)
        {
            RecordCapacities(zones[0]);
            return;
        }

        foreach (var zone in zones)
        {
            var face = Beam.Demand.MainFace(zone);
            if (NeedsStrength(zone, face))
            {
                CheckFlexure(zone, face, isMain: true);
            }
        }

        foreach (var zone in zones)
        {
            var face = Beam.Demand.MainFace(zone).Opposite();
            if (NeedsStrength(zone, face))
            {
                CheckFlexure(zone, face, isMain: false);
            }
        }

        // Shear needs an effective depth even where no moment is given.
        foreach (var zone in zones)
        {
            var isChecked = strengths.ContainsKey((zone, Face.Top)) || strengths.ContainsKey((zone, Face.Bottom));
            if (!isChecked)
            {
                Book.Skip("skip.no_moment");
                var main = Beam.Demand.MainFace(zone);
                var faceWithBars = steps[zone].On(main).Count > 0 ? main : main.Opposite();
                CheckFlexure(zone, faceWithBars, isMain: true);
            }
        }
    }

    /// <summary>The strength in sagging and then in hogging, for each face that has bars.</summary>
    private void RecordCapacities(Place zone)
    {
        Book.Skip("skip.no_moment");
        var hasBottomBars = steps[zone].On(Face.Bottom).Count > 0;
        if (hasBottomBars)
        {
            CheckFlexure(zone, Face.Bottom, isMain: true);
        }

        if (steps[zone].On(Face.Top).Count > 0)
        {
            CheckFlexure(zone, Face.Top, isMain: !hasBottomBars);
        }
    }

    /// <summary>
    /// A special or an intermediate moment frame needs the strength of both faces, whatever the moments, and a beam that
    /// sways with a special one needs the least steel at both.
    /// </summary>
    private bool NeedsStrength(Place zone, Face tension) =>
        Beam.Beam.HasHinges || Beam.Beam.DriftFactor is not null || Beam.Demand.IsPulled(zone, tension);

    private void CheckFlexure(Place zone, Face face, bool isMain)
    {
        var strength = isMain ? null : StrengthCheckedElsewhere(zone, face);
        if (strength is null)
        {
            var sheet = Book.Open(zone, isMain ? "flexure" : "reverse", Flexure.Family);
            strength = FlexureOn(sheet, zone, face).Check();
        }

        strengths[(zone, face)] = strength;
        if (Beam.Demand.MayLoseTension(zone))
        {
            CheckWithoutTension(zone, face, isMain);
        }
    }

    /// <summary>The same bars, already checked under a larger moment of this sign, need no second sheet.</summary>
    private FlexureResult? StrengthCheckedElsewhere(Place zone, Face face)
    {
        var demand = Beam.Demand;
        if (demand.HasTorque || Beam.Beam.Line is null)
        {
            return null;
        }

        foreach (var other in steps.Keys)
        {
            var isAlike =
                steps[other] == steps[zone]
                && demand.IsDeterminate(other) == demand.IsDeterminate(zone)
                && demand.MainFace(other) == face
                && StirrupSpacing(other) >= StirrupSpacing(zone);
            var strength = isAlike ? Strength(other, face) : null;
            if (strength is not null && strength.Moment >= demand.Moment(zone, face) * (1 - MomentTolerance))
            {
                return strength;
            }
        }

        return null;
    }

    private double StirrupSpacing(Place zone) => Cages[zone].Stirrups?.Spacing ?? 0;

    /// <summary>
    /// Tension raises the strain and so φ. Where it may be absent and the section then fails, that is shown too.
    /// </summary>
    private void CheckWithoutTension(Place zone, Face face, bool isMain)
    {
        var trial = Worksheet.Scratch();
        FlexureOn(trial, zone, face).Check(withAxial: false);
        if (trial.Book.Checks.TrueForAll(check => check.Holds))
        {
            return;
        }

        var sheet = Book.Open(zone, isMain ? "flexure_alone" : "reverse_alone", Flexure.Family);
        FlexureOn(sheet, zone, face).Check(withAxial: false);
        sheet.Group.Caption = new Message("captions.without_tension", sheet.Group.Caption!);
    }

    private Flexure FlexureOn(Sheet sheet, Place zone, Face face) =>
        new(sheet, Beam, zone, face, steps[zone], Cages[zone]);

    /// <summary>Each face of each different cage is checked once, and so are its sides.</summary>
    private void CheckCracking(List<Place> zones)
    {
        HashSet<(CageSteps, Face)> checkedFaces = [];
        HashSet<CageSteps> checkedSides = [];
        foreach (var zone in zones.OrderBy(zone => zone.Kind))
        {
            var inTension = SteelInTension(zone);
            foreach (var steel in inTension)
            {
                var isNewFace = checkedFaces.Add((steps[zone], steel.Tension));
                if (isNewFace)
                {
                    CrackControl.CheckFace(Book, Beam, zone, steel);
                }
            }

            var heaviest = inTension.MaxBy(steel => steel.As.Value);
            if (heaviest is not null && !checkedSides.Contains(steps[zone]))
            {
                checkedSides.Add(steps[zone]);
                CrackControl.CheckSkin(Book, Beam, zone, heaviest, Cages[zone].Side);
            }
        }
    }

    /// <summary>The steel of each face that a moment puts in tension.</summary>
    private List<SteelSteps> SteelInTension(Place zone)
    {
        List<SteelSteps> found = [];
        foreach (var face in Faces.Both)
        {
            if (Beam.Demand.Moment(zone, face) > 0 && Strength(zone, face) is { } strength)
            {
                found.Add(strength.Steel);
            }
        }

        return found;
    }
}
