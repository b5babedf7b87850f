using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the bars of each zone, and keeps the strengths that shear, deflection and detailing build on.</summary>
internal sealed class CheckedZones
{
    private readonly Dictionary<Place, CageSteps> steps = [];
    private readonly Dictionary<(Place, Face), FlexureResult?> strengths = [];

    /// <param name="book">Takes the steps.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="cages">The zones to check, with their steel.</param>
    public CheckedZones(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        (Book, Beam, Cages) = (book, beam, cages);
        var zones = beam.Demand.Zones.Where(cages.ContainsKey).ToList();
        foreach (var zone in zones)
        {
            RecordCage(zone);
        }

        var needsBothFaces = beam.Beam.Seismic is { System: not SeismicSystem.SRPMB };
        foreach (var isMain in new[] { true, false })
        {
            foreach (var zone in zones)
            {
                var face = isMain ? beam.Demand.MainFace(zone) : beam.Demand.MainFace(zone).Opposite();
                if (needsBothFaces || beam.Demand.Moment(zone, face) > 0)
                {
                    CheckFlexure(zone, face, isMain);
                }
            }
        }

        // Shear needs an effective depth even where no moment is given.
        foreach (var zone in zones.Where(zone => !Faces.Both.Any(face => strengths.ContainsKey((zone, face)))))
        {
            book.Skip("skip.no_moment");
            var main = beam.Demand.MainFace(zone);
            CheckFlexure(zone, steps[zone].On(main).Count > 0 ? main : main.Opposite(), isMain: true);
        }

        CheckCracking(zones);
    }

    public Worksheet Book { get; }

    public PreparedBeam Beam { get; }

    public IReadOnlyDictionary<Place, Cage> Cages { get; }

    public bool ReliesOnCompressionBars => strengths.Values.Any(strength => strength is { NeedsCompressionBars: true });

    public CageSteps StepsOf(Place zone) => steps[zone];

    /// <summary>Null where no moment of that sign acts, or the face has no bars.</summary>
    public FlexureResult? Strength(Place zone, Face tension) => strengths.GetValueOrDefault((zone, tension));

    /// <summary>Of the faces that can be in tension, the one with the smaller effective depth.</summary>
    public SteelSteps? Shallowest(Place zone) =>
        Faces
            .Both.Select(face => Strength(zone, face)?.Steel)
            .OfType<SteelSteps>()
            .MinBy(steel => (steel.D.Value, steel.As.Value));

    private void RecordCage(Place zone)
    {
        var same = steps.Values.FirstOrDefault(other =>
            other.Layout.Concrete == Beam.ConcreteOf(zone) && other.Layout.Cage.HasSameBarsAs(Cages[zone])
        );
        steps[zone] = same ?? new(Book, Beam, zone, Cages[zone]);
        var sharing = steps.Keys.Where(other => steps[other] == steps[zone]).ToList();
        steps[zone].Sheet.Group.Caption =
            sharing.Count == Cages.Count
                ? new("captions.whole_beam")
                : new(sharing.Count > 1 ? "captions.and_alike" : "captions.at", sharing[0]);
        if (same is null)
        {
            new BarFit(Beam, steps[zone]).Check();
        }
    }

    private void CheckFlexure(Place zone, Face face, bool isMain)
    {
        // The same bars, already checked under a larger moment of this sign, need no second sheet.
        var covering =
            isMain || Beam.Demand.HasTorque || Beam.Beam.Line is null
                ? null
                : steps
                    .Keys.Where(other =>
                        steps[other] == steps[zone]
                        && Beam.Demand.IsDeterminate(other) == Beam.Demand.IsDeterminate(zone)
                        && Beam.Demand.MainFace(other) == face
                        && (Cages[other].Stirrups?.Spacing ?? 0) >= (Cages[zone].Stirrups?.Spacing ?? 0)
                    )
                    .Select(other => Strength(other, face))
                    .FirstOrDefault(strength => strength?.Moment >= Beam.Demand.Moment(zone, face) * (1 - 1e-9));
        strengths[(zone, face)] = covering
            ?? new Flexure(
                Book.Open(zone, isMain ? "flexure" : "reverse", "flexure"),
                Beam,
                zone,
                face,
                steps[zone],
                Cages[zone]
            ).Check();
        if (Beam.Demand.MayLoseTension(zone))
        {
            CheckWithoutTension(zone, face, isMain);
        }
    }

    /// <summary>Tension raises the strain and so φ. Where it may be absent and the section then fails, that is shown too.</summary>
    private void CheckWithoutTension(Place zone, Face face, bool isMain)
    {
        var trial = Worksheet.Scratch();
        new Flexure(trial, Beam, zone, face, steps[zone], Cages[zone]).Check(withAxial: false);
        if (trial.Book.Checks.Exists(check => !check.Holds))
        {
            var sheet = Book.Open(zone, isMain ? "flexure_alone" : "reverse_alone", "flexure");
            new Flexure(sheet, Beam, zone, face, steps[zone], Cages[zone]).Check(withAxial: false);
            sheet.Group.Caption = new("captions.without_tension", sheet.Group.Caption!);
        }
    }

    private void CheckCracking(List<Place> zones)
    {
        HashSet<(CageSteps, Face)> faces = [];
        HashSet<CageSteps> sides = [];
        foreach (var zone in zones.OrderBy(zone => zone.Kind))
        {
            var stressed = Faces
                .Both.Where(face => Beam.Demand.Moment(zone, face) > 0)
                .Select(face => Strength(zone, face)?.Steel)
                .OfType<SteelSteps>()
                .ToList();
            foreach (var steel in stressed.Where(steel => faces.Add((steps[zone], steel.Tension))))
            {
                CrackControl.CheckFace(Book, Beam, zone, steel);
            }

            if (stressed.MaxBy(steel => steel.As.Value) is { } main && sides.Add(steps[zone]))
            {
                CrackControl.CheckSkin(Book, Beam, zone, main, Cages[zone].Side);
            }
        }
    }
}
