using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Design;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>Designs one type of tie beam: each different line as a continuous beam, and then all with the heaviest steel of any.</summary>
/// <param name="building">What the foundations share.</param>
/// <param name="request">What the user fixes.</param>
/// <param name="name">The type's.</param>
/// <param name="lines">Its lines.</param>
internal sealed class TieBeamDesigner(
    FoundationBasis building,
    TieBeamRequest request,
    string name,
    IReadOnlyList<TieLine> lines
)
{
    /// <summary>A section that is found is at least this share of the longest span deep.</summary>
    private const double DepthShare = 1.0 / 16;

    /// <summary>Steel that runs on through every span is mended at most so many times.</summary>
    private const int MaximumMends = 4;

    /// <summary>The sections that are tried, in turn.</summary>
    private static readonly WebShape[] Sections =
    [
        new(150, 200),
        new(150, 250),
        new(200, 300),
        new(200, 350),
        new(250, 400),
        new(300, 450),
        new(300, 500),
        new(300, 600),
        new(350, 700),
        new(400, 800),
        new(450, 900),
    ];

    private readonly MemberBasis basis = building.Basis;

    private Step? TieForce => field ??= TieChecks.RecordForce(Worksheet.Scratch(), basis, lines);

    /// <summary>The bases with some lines resting on them, whose own weight is so many N/mm.</summary>
    public static List<ColumnBase> Rest(IEnumerable<TieLine> resting, IReadOnlyList<ColumnBase> bases, double ownWeight)
    {
        var loaded = bases.ToDictionary(column => column.Name);
        foreach (var line in resting)
        {
            foreach (var loadCase in line.Loads.Select(load => load.Case).Append(LoadCase.D).Distinct())
            {
                foreach (var (column, reaction) in line.Columns.Zip(line.ReactionsTo(loadCase, ownWeight)))
                {
                    loaded[column.Name] = loaded[column.Name]
                        .Plus(BaseCase.Vertical(loadCase, new BaseForces(reaction)));
                }
            }
        }

        return [.. bases.Select(column => loaded[column.Name])];
    }

    /// <param name="bases">Every base of the building, without these beams.</param>
    /// <param name="moments">Finds the moments that the beams take; null where they take none.</param>
    public TieBeamType Design(IReadOnlyList<ColumnBase> bases, StrapMoments? moments)
    {
        var sections = SectionsToTry();
        List<(Trial Trial, double Ratio)> misses = [];
        foreach (var section in sections.Count > 1 ? sections : [])
        {
            var trial = TrialOf(section, bases, moments);
            var designs = DesignsOf(trial, Designer.DesignSensibly);
            var failures = designs.SelectMany(design => design.Failures).ToList();
            if (failures.Count == 0)
            {
                var type = Build(trial, SteelOf(trial, designs));
                if (IsSound(type))
                {
                    return type;
                }

                failures = [.. Failures(type)];
            }

            misses.Add((trial, failures.Max(check => check.Ratio)));
        }

        // Where no section will do, the smallest of those that come nearest is shown.
        var shown =
            misses.Count > 0
                ? misses.MinBy(miss => Math.Round(miss.Ratio, 1)).Trial
                : TrialOf(sections[0], bases, moments);
        return Build(shown, SteelOf(shown, DesignsOf(shown, Designer.Design)));
    }

    private static BeamDesign[] DesignsOf(Trial trial, Func<PreparedBeam, BeamDesign> design) =>
        InParallel.Map(trial.Beams, one =>
            design(PreparedBeam.Record(new Worksheet(isDraft: true), one.Beam, trial.Section))
        );

    /// <summary>Nothing fails that a larger section might mend.</summary>
    private static bool IsSound(TieBeamType type) =>
        !Failures(type).Any(check => check.Cure is Remedy { Kind: not RemedyKind.None });

    private static IEnumerable<Check> Failures(TieBeamType type) =>
        type.Beams.SelectMany(beam => beam.Result.Checks).Where(check => check.Fails);

    private static double WorstRatio(TieBeamType type) =>
        Failures(type).Select(check => check.Ratio).DefaultIfEmpty().Max();

    /// <summary>Lines with the same spans, supports and loads have the same text.</summary>
    private static string Likeness(BeamLine line)
    {
        var loads = line.Loads.Select(load => $"{load with { Spans = [] }} {string.Join(',', load.Spans)}");
        return string.Join(' ', [.. line.Spans, .. line.Supports, .. loads]);
    }

    private List<WebShape> SectionsToTry()
    {
        if (request.Section is { } given)
        {
            return [given];
        }

        var depth = DepthShare * lines.Max(line => line.Spans.Max(span => span.Width));
        var clearSpan = Mm(lines.Max(line => line.ClearSpans.Max()));
        var width = TieChecks.HasDetails(basis) ? TieBeamRules.MinimumSide(clearSpan).Value : 0;
        var large = Sections
            .Where(section => section.Height.Value >= depth && section.Width.Value >= width)
            .DefaultIfEmpty(Sections[^1]);

        // Past the first, no section is tried that would make a deep beam of the shortest span.
        var shortest = lines.Min(line => line.ClearSpans.Min());
        return
        [
            .. large.TakeWhile(
                (section, i) => i == 0 || basis.Code.Flexure.DeepBeamSpan(Mm(section.Height.Value)).Value < shortest
            ),
        ];
    }

    private Trial TrialOf(WebShape section, IReadOnlyList<ColumnBase> bases, StrapMoments? moments)
    {
        var loaded = Rest(lines, bases, building.UnitWeight * section.Width.Value * section.Height.Value);
        var straps = moments?.Solve(lines, loaded);
        BeamLine Analysed(TieLine line)
        {
            var plain = line.AsBeamLine() with { TieForce = TieForce };
            return straps is null
                ? plain
                : plain with
                {
                    Loads = [.. plain.Loads, .. StrapMoments.CouplesOn(line, straps.Taken[line], basis.Code)],
                };
        }

        var alike = lines.Select(line => (Line: line, Analysed: Analysed(line))).GroupBy(one => Likeness(one.Analysed));
        List<(List<TieLine>, Beam)> beams =
        [
            .. alike.Select(same =>
                (same.Select(one => one.Line).ToList(), BeamOf(same.First().Analysed, section, straps is not null))
            ),
        ];
        return new Trial(section, beams, straps?.Bases ?? loaded, straps);
    }

    /// <summary>A beam that the columns bend is a beam of their moment frame. Any other is not, but lies in the ground as it does.</summary>
    private Beam BeamOf(BeamLine line, WebShape section, bool takesMoments)
    {
        var usualCover = basis.Code.Placing.AssumedCover(isJoist: false);
        var open = new ZoneRequest(request.Bars, request.Bars, FaceRequest.Designed, request.Stirrups);
        var isShaken = takesMoments || line.Loads.Any(load => load.Case == LoadCase.E);
        return new Beam(basis)
        {
            Section = section,
            Line = line,
            Zones = line.Zones.ToDictionary(zone => zone, _ => open),
            Cover = basis.Cover?.Value > usualCover ? basis.Cover : null,
            Exposure = basis.Exposure == Exposure.Soil ? Exposure.Soil : Exposure.Weather,
            Seismic = isShaken ? basis.Seismic : null,
        };
    }

    /// <summary>The heaviest steel of any line.</summary>
    private TieSteel SteelOf(Trial trial, BeamDesign[] designs)
    {
        var steel = TieSteel.Heaviest([.. designs.SelectMany(design => design.Chosen.Cages.Values)]);
        if (request.Bars.Layers is { } given)
        {
            steel = steel with { Layers = given };
        }

        var side = Mm(Math.Min(trial.Section.Width.Value, trial.Section.Height.Value));
        var isLimited = TieChecks.HasDetails(basis) && request.Stirrups.Spacing is null;
        return isLimited ? steel.WithTiesWithin(TieBeamRules.MaximumTieSpacing(side).Value) : steel;
    }

    /// <summary>Checks every line with some steel, and adds to it what one of them turns out to lack.</summary>
    private TieBeamType Build(Trial trial, TieSteel steel)
    {
        var type = Check(trial, steel);
        var best = type;
        for (var round = 0; round < MaximumMends && Mended(steel, type) is { } more; round++)
        {
            steel = more;
            type = Check(trial, steel);
            best = WorstRatio(type) < WorstRatio(best) ? type : best;
        }

        return best;
    }

    /// <summary>Null where nothing fails that design is free to mend.</summary>
    private TieSteel? Mended(TieSteel steel, TieBeamType type)
    {
        var remedies = Failures(type)
            .Select(check => check.Cure)
            .OfType<Remedy>()
            .Select(remedy => remedy.Kind)
            .ToHashSet();
        if (request.Bars.Layers is null && remedies.Overlaps([RemedyKind.MoreBars, RemedyKind.Stiffer]))
        {
            return steel.WithMoreBars();
        }

        if (request.Stirrups.Spacing is not null)
        {
            return null;
        }

        if (remedies.Contains(RemedyKind.MoreLegs))
        {
            return steel.WithMoreLegs();
        }

        return remedies.Overlaps([RemedyKind.CloserStirrups, RemedyKind.MoreStirrups]) ? steel.WithCloserTies() : null;
    }

    private TieBeamType Check(Trial trial, TieSteel steel)
    {
        TieBeam Checked((List<TieLine> Lines, Beam Beam) one)
        {
            var built = one.Beam with
            {
                Zones = one.Beam.Zones.Keys.ToDictionary(zone => zone, _ => steel.AsRequest()),
            };
            var choice = new Choice(
                Designer.AsGiven(PreparedBeam.Record(new Worksheet(isDraft: true), built, trial.Section))!
            );
            return new TieBeam(one.Lines, new BeamResult(one.Beam, $"{name}-{one.Lines[0].Name}", choice));
        }

        return new TieBeamType(name, trial.Section, InParallel.Map(trial.Beams, Checked), trial.Bases)
        {
            Straps = trial.Straps,
        };
    }

    /// <summary>The different lines in one section, with their steel as the user asks for it, and the bases under them.</summary>
    private sealed record Trial(
        WebShape Section,
        List<(List<TieLine> Lines, Beam Beam)> Beams,
        IReadOnlyList<ColumnBase> Bases,
        Straps? Straps
    );
}
