using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Formats.Html;

/// <summary>One member or study of a calculation, as markup for the live page.</summary>
internal sealed class MemberView(Printout printout, string id)
{
    private readonly MemberResult? result = printout
        .Calculation.Members.FirstOrDefault(member => member.Id == id)
        ?.Result;

    public string Sheet() =>
        new HtmlWriter(printout.Type).Body(
            new(
                printout.Title,
                result is null
                    ?
                    [
                        .. StudyTemplate.Render(
                            printout.Calculation.Studies.First(study => study.Study.Id == id),
                            printout.Type
                        ),
                    ]
                    : MemberTemplate.Render(result, printout.Printing)
            )
        );

    /// <summary>A beam's section in its first span, and its elevation with its loads.</summary>
    public string Figures() =>
        result is not BeamResult beam
            ? ""
            : Drawn([
                .. beam
                    .Layouts.OrderByDescending(zone => zone.Key.Kind == PlaceKind.Span)
                    .Take(1)
                    .Select(zone => new SectionFigures(printout.Type).Cage(zone.Value)),
                .. Elevation(beam, hasValues: true),
            ]);

    /// <summary>A beam's shape alone.</summary>
    public string Outline(bool withSection, bool withSpans) =>
        result is not BeamResult beam
            ? ""
            : Drawn([
                .. withSection
                    ? [new SectionFigures(printout.Type).Outline(beam.Prepared.Section, withCentroid: false)]
                    : Array.Empty<Illustration>(),
                .. withSpans ? Elevation(beam, hasValues: false) : [],
            ]);

    private static string Drawn(Illustration[] drawings) => Markup.Join(drawings.Select(Svg.Of)).ToString();

    private Illustration[] Elevation(BeamResult beam, bool hasValues) =>
        beam.Line is null ? [] : [new LoadFigure(new(printout.Type, beam)) { HasValues = hasValues }.Draw()];
}
