using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Html;

/// <summary>Writes the blocks of one document as HTML.</summary>
internal sealed class HtmlBlocks(Notator notator, Anchors anchors)
{
    /// <summary>A browser cannot break a formula, so it gets pieces that fit the column of a printed page.</summary>
    private const double PieceEms = 30;
    private const double HangingEms = 4.5;

    /// <summary>A cell of no more characters than this is never wrapped.</summary>
    private const int ShortCell = 16;

    private readonly MathMl math = new(anchors.Of);
    private int chapters;

    public Markup Of(Text text) =>
        Markup.Join(
            text.Stacked.Select(run =>
                run is Letters letters ? Of(letters) : math.Of(notator.Symbol(((SymbolRun)run).Name))
            )
        );

    public Markup Of(Block block) =>
        block switch
        {
            Heading { Level: 1 } chapter => $"<h1 id=\"{Anchors.Chapter(++chapters)}\">{Of(chapter.Text)}</h1>",
            Heading heading => $"<h{Math.Min(heading.Level, 3)}>{Of(heading.Text)}</h{Math.Min(heading.Level, 3)}>",
            Paragraph paragraph => $"<p>{Of(paragraph.Text)}</p>",
            Note note => $"<p class=\"note\">{Of(note.Text)}</p>",
            Aside aside => $"<aside>{Of(aside.Text)}</aside>",
            BulletList list => $"<ul>{list.Items.Select(Markup (item) => $"<li>{Of(item)}</li>")}</ul>",
            StepLine step => Of(step),
            ComparisonLine comparison => Of(comparison),
            DataGrid grid =>
                $"<div class=\"data\" style=\"--rows:{(grid.Items.Count + 1) / 2}\">{grid.Items.Select(Datum)}</div>",
            Table table => Of(table),
            Figure figure =>
                $"<figure><div>{figure.Drawings.Select(Svg.Of)}</div><figcaption>{Of(figure.Caption)}</figcaption></figure>",
            Banner banner =>
                $"<div class=\"banner\">{Badge(banner.Verdict)}<div>{banner.Lines.Select(Markup (line) => $"<div>{Of(line)}</div>")}</div></div>",
            CoverTitle cover =>
                $"<div class=\"cover\">{Logo(cover.Logo)}<p class=\"kind\">{Of(cover.Kind)}</p><p class=\"title\">{Of(cover.Title)}</p></div>",
            Contents => $"<nav class=\"contents\">{Links()}</nav>",
            _ => throw new ArgumentException($"HTML has no form for a {block.GetType().Name}.", nameof(block)),
        };

    /// <summary>A link to each chapter.</summary>
    public Markup Links() =>
        Markup.Join(
            anchors.Chapters.Select(
                Markup (chapter, i) => $"<a href=\"#{Anchors.Chapter(i + 1)}\">{Of(chapter.Text.First)}</a>"
            )
        );

    private static Markup Logo(Picture? logo) =>
        logo is null ? Markup.None : $"<img alt=\"\" src=\"{Svg.DataUri(logo)}\">";

    private static Markup Of(Letters letters)
    {
        var markup = Markup.Join(
            letters.Value.Split('\n').Select(Markup (line, i) => $"{(i > 0 ? $"<br>" : Markup.None)}{line}")
        );
        markup = letters.Emphasis.HasFlag(Emphasis.Raised) ? $"<sup>{markup}</sup>" : markup;
        markup = letters.Emphasis.HasFlag(Emphasis.Bold) ? $"<b>{markup}</b>" : markup;
        markup = letters.Emphasis.HasFlag(Emphasis.Italic) ? $"<i>{markup}</i>" : markup;
        return letters.Emphasis.HasFlag(Emphasis.Quiet) ? $"<span class=\"quiet\">{markup}</span>" : markup;
    }

    private static string ClassOf(Align align) =>
        align switch
        {
            Align.Left => "left",
            Align.Centre => "centre",
            _ => "right",
        };

    private static Markup Origin(string? id) => id is null ? Markup.None : $" data-origin=\"{id}\"";

    private static bool Fits(Notation piece) => piece.Ems() <= PieceEms;

    private Markup Stage(List<Notation> pieces) =>
        pieces is [var whole] ? math.Of(whole) : $"<span class=\"pieces\">{pieces.Select(math.Of)}</span>";

    private Markup Badge(Verdict? verdict) =>
        verdict is null
            ? Markup.None
            : $"<span class=\"badge {(verdict.Status == Status.Pass ? "pass" : "fail")}\">{Of(verdict.Word)}</span>";

    private Markup Identity(Step? step) =>
        step is null
            ? Markup.None
            : $"{(anchors.Claim(step) is { } id ? $" id=\"{id}\"" : Markup.None)} data-step=\"{step.Id}\"";

    private Markup Lead(Text label, Notation? symbol) =>
        $"<div class=\"lead\"><span>{Of(label)}</span>{(symbol is null ? Markup.None : math.Of(symbol))}</div>";

    private Markup Datum((Text Label, Quantity Value, Text Note) item)
    {
        var lead = Lead(
            item.Note.IsEmpty ? item.Label : item.Label + " " + item.Note.With(Emphasis.Quiet),
            notator.Symbol(item.Value.Symbol!)
        );
        return $"<div class=\"datum\"{Identity(item.Value.Step)}>{lead}{math.Of(Notator.Equalling(notator.Value(item.Value, isBold: false)))}</div>";
    }

    private Markup Of(StepLine step)
    {
        var stages = notator.Stages(step, Fits).Select(Stage);
        return $"<div class=\"step\"{Identity(step.Result.Step)}>{Lead(step.Label, notator.Symbol(step.Result.Symbol!))}<div class=\"working\">{stages}</div><cite>{Of(step.Source)}</cite></div>";
    }

    private Markup Of(ComparisonLine line)
    {
        var (hanging, stages) = notator.Sides(line, HangingEms, Fits);
        var outcome = line.Verdict is null
            ? (Markup)$"<i class=\"outcome\">{Of("→\u00A0" + line.Outcome)}</i>"
            : $"<span class=\"verdict\"><b>{Of(line.Outcome)}</b>{Badge(line.Verdict)}</span>";
        return $"<div class=\"step {(line.Verdict is null ? "decision" : "check")}\"{Origin(line.Origin)}>{Lead(line.Label, hanging)}<div class=\"working\">{stages.Select(Stage)}{outcome}</div><cite>{Of(line.Source)}</cite></div>";
    }

    private Markup Of(Table table)
    {
        Markup Cell(Cell cell, int column)
        {
            var content =
                cell.Drawing is { } drawing ? Svg.Of(drawing)
                : cell.Verdict is null ? Of(cell.Text)
                : Badge(cell.Verdict);
            return $"<td class=\"{ClassOf(table.Columns[column].Align)}{(cell.Text.First.ToString().Length <= ShortCell ? " short" : "")}\"{Origin(cell.Origin)}>{content}</td>";
        }

        var head = table.Columns.All(column => column.Heading.IsEmpty)
            ? Markup.None
            : $"<thead><tr>{table.Columns.Select(Markup (column) => $"<th class=\"{ClassOf(column.Align)}\">{Of(column.Heading)}</th>")}</tr></thead>";
        var height =
            table.LeastRowHeight > 0 ? $" style=\"height:calc({table.LeastRowHeight}*var(--pt))\"" : Markup.None;
        return $"<div class=\"table{(table.IsBoxed ? " boxed" : "")}\"><table>{head}<tbody>{table.Rows.Select(Markup (row) => $"<tr{height}>{row.Select(Cell)}</tr>")}</tbody></table></div>";
    }
}
