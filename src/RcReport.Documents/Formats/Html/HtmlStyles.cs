using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Html;

/// <summary>
/// The stylesheet of an HTML report.
/// Lengths follow the PDF's through <c>--pt</c>, which is a point on paper and larger on a screen.
/// </summary>
internal static class HtmlStyles
{
    private static readonly string[] EmbeddedFonts = ["KaTeX_Main-Regular", "KaTeX_Main-Bold", "KaTeX_Math-Italic"];

    /// <summary>
    /// Only the small fonts of the mathematics are embedded.
    /// Arial has the same widths as the text font, so labels in figures stay apart.
    /// </summary>
    public static string Fonts { get; } = string.Concat(EmbeddedFonts.Select(FontFace));

    public static string Rules { get; } =
        string.Join("\n\n", Root, Basics, PageFrame, Prose, Verdicts, Tables, Figures, Formulas, Working, Media);

    /// <summary>The printed page, the colours and the font. It opens the rule that all the others are nested in.</summary>
    private static Markup Root =>
        $$"""
            @page { size: A4; margin: 10mm 12mm 12mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 7pt Arial, sans-serif; } }
            body:has(> .rcreport) { margin: 0; }
            .rcreport {
              --pt: 1.75px; --quiet: #{{Colour.Quiet}}; --rule: #{{Colour.Rule}}; --faint: #{{Colour.Concrete}}; --tint: #{{Colour.Tint}}; --accent: #{{Colour.Accent}};
              display: flex; justify-content: center; align-items: flex-start; gap: 20px; min-height: 100vh; background: var(--faint); color: #{{Colour.Ink}};
              font: calc(7.5 * var(--pt)) / 1.3 "Liberation Sans", Arial, Helvetica, sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact;
            """;

    /// <summary>The pages on a screen, and plain text.</summary>
    private static Markup Basics =>
        $$"""
              & * { box-sizing: border-box; }
              & main { flex: 0 1 calc(560 * var(--pt)); min-width: 0; }
              & section { margin: 20px 0; padding: 3% 4.4%; background: white; box-shadow: 0 1px 4px #0003; }
              & table { width: 100%; border-collapse: collapse; font: inherit; }
              & .sheet { table-layout: fixed; }
              & .sheet > * > tr > td { padding: 0; overflow-wrap: break-word; }
              & a { color: inherit; text-decoration: none; }
              & sup { line-height: 0; font-size: 0.7em; }
              & .quiet { color: var(--quiet); }
              & .quiet i { font-weight: normal; }
            """;

    /// <summary>The title block, the foot and the watermark.</summary>
    private static Markup PageFrame =>
        $$"""
              & header { display: grid; grid-template-columns: 112fr 252fr 82fr 64fr; margin-bottom: 1.2em; border: 1.5px solid var(--accent); font-size: 1.07em; }
              & header > div { min-width: 0; padding: 0.2em 0.5em; border-left: 1px solid var(--accent); }
              & header small { display: block; color: var(--quiet); font-size: 0.69em; font-weight: normal; }
              & header .firm { grid-row: span 2; display: flex; gap: 0.5em; align-items: center; justify-content: center; border: 0; color: var(--accent); font-weight: bold; text-align: center; overflow-wrap: anywhere; }
              & header .logo { flex: 1 0 4em; width: 4em; height: 4.2em; }
              & header .logo + span { font-size: 0.85em; }
              & header :is(.project, .subject) { font-weight: bold; }
              & header :is(.subject, .date) { border-top: 1px solid var(--accent); }
              & header .date { grid-column: span 2; }
              & footer { margin-top: 1.5em; color: var(--quiet); font-size: 0.87em; }
              & .stored { position: absolute; width: 0; height: 0; }
              & .watermark { position: fixed; inset: 0; z-index: 1; display: grid; place-content: center; rotate: -45deg; opacity: 0.08; font-size: 12em; font-weight: bold; text-align: center; pointer-events: none; }
            """;

    /// <summary>Headings, paragraphs, the cover and the contents.</summary>
    private static Markup Prose =>
        $$"""
              & :is(h1, h2, h3) { color: var(--accent); break-after: avoid; }
              & h1 { margin: 0.6em 0 0.3em; font-size: 1.73em; scroll-margin-top: 5em; }
              & h2 { margin: 1em 0 0.35em; border-bottom: 1px solid; font-size: 1.33em; }
              & h3 { margin: 0.8em 0 0.2em; font-size: 1.13em; }
              & p { margin: 0.5em 0; font-size: 1.13em; }
              & p:has(+ .table), & .step:has(+ .check) { break-after: avoid; }
              & ul { margin: 0.3em 0; padding-left: 1.4em; }
              & li { margin: 0.2em 0; }
              & .note { margin: 0.25em 0; font-size: 1em; font-style: italic; }
              & aside { margin: 0.6em 0 0.35em; padding-left: 0.7em; border-left: 0.2em solid var(--accent); font-size: 1.07em; break-after: avoid; }
              & .cover { margin: 7em 0 3em; }
              & .cover img { max-width: 22em; max-height: 9em; margin-bottom: 3em; }
              & .cover .kind { color: var(--quiet); font-size: 1.6em; font-weight: bold; }
              & .cover .title { margin: 0.2em 0; color: var(--accent); font-size: 3.4em; font-weight: bold; line-height: 1.15; }
              & .cover::after { content: ""; display: block; width: 12em; margin-top: 1.3em; border-top: 0.4em solid var(--accent); }
              & nav a { display: block; padding: 0.3em 0; color: var(--accent); overflow-wrap: anywhere; }
              & nav a:hover { text-decoration: underline; }
              & .contents a { border-bottom: 1px dotted var(--rule); font-size: 1.13em; }
              & .index { position: sticky; top: 0; flex: 0 0 220px; max-height: 100vh; padding: 24px 0 24px 12px; overflow-y: auto; }
            """;

    /// <summary>Banners and badges.</summary>
    private static Markup Verdicts =>
        $$"""
              & .banner { display: flex; gap: 0.9em; align-items: center; margin: 0.5em 0; padding: 0.5em; background: var(--tint); font-size: 1.13em; break-inside: avoid; }
              & .banner > div { min-width: 0; }
              & .badge { display: inline-block; padding: 0 0.5em; border: 1px solid; font-size: 0.8em; font-weight: bold; text-align: center; white-space: nowrap; }
              & .badge .quiet, & .badge .quiet i { color: inherit; font: inherit; }
              & .banner .badge { padding: 0.1em 0.5em; font-size: 1.18em; }
              & .pass { background: white; color: #{{Colour.Good}}; }
              & .accepted { background: white; color: #{{Colour.Accent}}; }
              & .fail { border-color: #{{Colour.Bad}}; background: #{{Colour.Bad}}; color: white; }
            """;

    /// <summary>Tables of results, and boxed ones.</summary>
    private static Markup Tables =>
        $$"""
              & .table { margin: 0.6em 0; overflow-x: auto; }
              & .table table { border-block: 1px solid var(--accent); }
              & .table :is(th, td) { padding: 0.15em 0.45em; border-bottom: 1px solid var(--faint); }
              & .table th { border-color: var(--accent); background: var(--tint); }
              & .table tr:last-child td { border-bottom-color: var(--accent); }
              & .table.boxed :is(th, td) { border: 1px solid var(--quiet); }
              & .left { text-align: left; }
              & .centre { text-align: center; }
              & .right { text-align: right; }
              & .short { white-space: nowrap; }
              & :is(.table tr, .boxed, .step, .datum, figure, aside) { break-inside: avoid; }
            """;

    /// <summary>Drawings and their captions.</summary>
    private static Markup Figures =>
        $$"""
              & figure { margin: 0.8em 0; }
              & figure > div { display: flex; flex-wrap: wrap; gap: 1em 1.3em; align-items: center; justify-content: center; }
              & figcaption { margin-top: 0.3em; color: var(--quiet); font-size: 0.88em; font-style: italic; text-align: center; }
              & svg { max-width: 100%; overflow: visible; fill: none; stroke-linejoin: round; vertical-align: middle; font-kerning: none; text-rendering: geometricPrecision; }
              & text { white-space: pre; }
              & .LiberationSans-Bold { font-weight: bold; }
              & .LiberationSans-Italic { font-style: italic; }
            """;

    /// <summary>The fonts and the spacing of mathematics.</summary>
    private static Markup Formulas =>
        $$"""
              /* Roots and tall brackets need a font with a MATH table, which the reader's system has. */
              & math { font-family: "Latin Modern Math", "Cambria Math", "STIX Two Math", "DejaVu Math TeX Gyre", math; font-size: 1.13em; font-weight: normal; math-style: normal; }
              & math math { font-size: 1em; }
              & mfrac > * { padding-block: 0.1em; math-style: normal; math-depth: inherit; }
              & :is(mi, .KaTeX_Math-Italic) { font-family: "KaTeX_Math-Italic", serif; text-transform: none; }
              & :is(mn, mtext, mo:not(.tall), .KaTeX_Main-Regular) { font-family: "KaTeX_Main-Regular", serif; }
              & .result :is(mn, mtext, mo), & .KaTeX_Main-Bold { font-family: "KaTeX_Main-Bold", serif; }
              & msub mi, & msubsup > :first-child mi { padding-right: 0.02em; }
              & math a { display: block; color: var(--accent); }
              & math a:hover { background: #{{Colour.AccentTint}}; }
            """;

    /// <summary>Steps, checks and given values.</summary>
    private static Markup Working =>
        $$"""
              & .step { display: grid; grid-template-columns: 156fr 296fr 58fr; align-items: baseline; padding: 0.16em 0; }
              & .step > * { min-width: 0; }
              & .lead { display: flex; gap: 0.6em; align-items: baseline; justify-content: space-between; }
              & .lead > span { min-width: 0; }
              & .lead > math, & .working > math { flex: none; }
              & :is(.working, .pieces) { display: flex; flex-wrap: wrap; row-gap: 0.35em; align-items: baseline; }
              & .pieces { padding-left: 1.2em; }
              & .pieces > :first-child { margin-left: -1.06em; }
              & cite { color: var(--quiet); font-size: 0.88em; font-style: normal; text-align: right; }
              & .check { margin: 0.1em 0; background: var(--tint); box-shadow: -0.25em 0 var(--tint), 0.25em 0 var(--tint); }
              & .check .lead > span { font-weight: bold; }
              & .outcome { margin-left: 0.8em; }
              & .verdict { margin-left: auto; padding-left: 0.6em; white-space: nowrap; }
              & .verdict b { margin-right: 0.7em; }
              & .data { display: grid; grid: repeat(var(--rows), auto) / 1fr 1fr; grid-auto-flow: column; margin-bottom: 0.3em; }
              & .datum { display: grid; grid-template-columns: 61.2% auto; align-items: baseline; justify-content: start; min-width: 0; padding: 0.16em 0; border-bottom: 1px solid var(--faint); }
              & :is(.step, .datum) { scroll-margin: 30vh; }
              & :is(.step, .datum):target { background: #FFF2B8; outline: 2px solid #E0B400; }
            """;

    /// <summary>Narrow screens and paper. It closes the rule that <see cref="Root"/> opens.</summary>
    private static Markup Media =>
        $$"""
              @media screen and (max-width: 1200px) { & .index { display: none; } }
              @media screen and (max-width: 940px) { --pt: 1.5px; }
              @media screen and (max-width: 760px) {
                & .step { grid-template-columns: 1fr auto; }
                & .step .lead { grid-column: span 2; display: block; }
                & .step .lead > math { margin-left: 0.6em; }
                & .working { padding: 0.2em 0 0.4em 1em; overflow: auto hidden; }
                & .data { display: block; }
              }
              @media print {
                --pt: 1pt; display: block; min-height: 0; background: none;
                & .index { display: none; }
                & section { margin: 0; padding: 0; box-shadow: none; }
                & section + section { break-before: page; }
                & .table { overflow: visible; }
                & .short:not(.right) { white-space: normal; }
                & math a { color: inherit; }
              }
            }
            """;

    private static string FontFace(string font)
    {
        var bytes = Convert.ToBase64String(Resources.Bytes($"fonts/{font}.ttf"));
        return $"@font-face {{ font-family: \"{font}\"; src: url(data:font/ttf;base64,{bytes}); }}\n";
    }
}
