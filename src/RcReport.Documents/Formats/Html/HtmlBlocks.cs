using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Html;

/// <summary>Writes the blocks of one document as HTML, each once and in order.</summary>
internal sealed class HtmlBlocks(Notator notator, Anchors anchors)
{
    /// <summary>A browser cannot break a formula, so it gets pieces that fit the column of a printed page.</summary>
    private const double PieceEms = 30;

    /// <summary>The widest symbol that hangs beside its label, before the mathematics.</summary>
    private const double HangingEms = 4.5;

    /// <summary>A cell of no more characters than this is never wrapped.</summary>
    private const int ShortCell = 16;
    private const int DeepestHeading = 3;

    private readonly MathMl math = new(anchors.Of);
    private int chaptersWritten;

    public Markup Of(Text text) => Markup.Join(text.Stacked.Select(Spelt));

    public Markup Of(Block block) =>
        block switch
        {
            Heading heading => Of(heading),
            Paragraph paragraph => $"<p>{Of(paragraph.Text)}</p>",
            Note note => $"<p class=\"note\">{Of(note.Text)}</p>",
            Aside aside => $"<aside>{Of(aside.Text)}</aside>",
            BulletList list => $"<ul>{Each("li", list.Items)}</ul>",
            StepLine step => Of(step),
            ComparisonLine comparison => Of(comparison),
            DataGrid grid => Of(grid),
            Table table => Of(table),
            Figure figure => Of(figure),
            Banner banner =>
                $"<div class=\"banner\">{Badge(banner.Verdict)}<div>{Each("div", banner.Lines)}</div></div>",
            CoverTitle cover => Of(cover),
            Contents => $"<nav class=\"contents\">{Links()}</nav>",
            _ => throw new ArgumentException($"HTML has no form for a {block.GetType().Name}.", nameof(block)),
        };

    /// <summary>A link to each chapter.</summary>
    public Markup Links()
    {
        Markup Link(Heading chapter, int index) =>
            $"<a href=\"#{Anchors.Chapter(index + 1)}\">{Of(chapter.Text.First)}</a>";
        return Markup.Join(anchors.Chapters.Select(Link));
    }

    private static Markup Emphasised(Letters letters)
    {
        var lines = letters.Value.Split('\n').Select(Markup (line) => $"{line}");
        var markup = Markup.Join($"<br>", lines);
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

    /// <summary>The attribute by which the live page knows the step or the check behind an element.</summary>
    private static Markup Origin(string? id) => id is null ? Markup.None : $" data-origin=\"{id}\"";

    private static bool Fits(Notation piece) => piece.Ems() <= PieceEms;

    private Markup Spelt(Run run) =>
        run is Letters letters ? Emphasised(letters) : math.Of(notator.Symbol(((SymbolRun)run).Name));

    /// <summary>Each text in an element of its own.</summary>
    private Markup Each(string tag, IEnumerable<Text> texts) =>
        Markup.Join(texts.Select(Markup (text) => $"<{tag}>{Of(text)}</{tag}>"));

    private Markup Of(Heading heading)
    {
        if (heading.Level == 1)
        {
            chaptersWritten++;
            return $"<h1 id=\"{Anchors.Chapter(chaptersWritten)}\">{Of(heading.Text)}</h1>";
        }

        var level = Math.Min(heading.Level, DeepestHeading);
        return $"<h{level}>{Of(heading.Text)}</h{level}>";
    }

    private Markup Of(CoverTitle cover)
    {
        var logo = cover.Logo is null ? Markup.None : $"<img alt=\"\" src=\"{Svg.DataUri(cover.Logo)}\">";
        return $"<div class=\"cover\">{logo}<p class=\"kind\">{Of(cover.Kind)}</p><p class=\"title\">{Of(cover.Title)}</p></div>";
    }

    private Markup Of(Figure figure) =>
        $"<figure><div>{figure.Drawings.Select(Svg.Of)}</div><figcaption>{Of(figure.Caption)}</figcaption></figure>";

    private Markup Badge(Verdict? verdict)
    {
        if (verdict is null)
        {
            return Markup.None;
        }

        var tone = verdict.Look.ToLowerInvariant();
        return $"<span class=\"badge {tone}\">{Of(verdict.Word)}</span>";
    }

    /// <summary>The attributes of a step's element. Links lead to the first that prints it.</summary>
    private Markup ClaimIdentity(Step? step)
    {
        if (step is null)
        {
            return Markup.None;
        }

        var anchor = anchors.Claim(step);
        var id = anchor is null ? Markup.None : $" id=\"{anchor}\"";
        return $"{id} data-step=\"{step.Id}\"";
    }

    /// <summary>What stands before the equals sign: a label, and perhaps a symbol.</summary>
    private Markup Lead(Text label, Notation? symbol)
    {
        var hanging = symbol is null ? Markup.None : math.Of(symbol);
        return $"<div class=\"lead\"><span>{Of(label)}</span>{hanging}</div>";
    }

    private Markup Stage(List<Notation> pieces) =>
        pieces.Count == 1 ? math.Of(pieces[0]) : $"<span class=\"pieces\">{pieces.Select(math.Of)}</span>";

    private Markup Of(DataGrid grid)
    {
        List<Markup> data = [];
        foreach (var (label, value, note) in grid.Items)
        {
            var identity = ClaimIdentity(value.Step);
            var noted = note.IsEmpty ? label : label + " " + note.With(Emphasis.Quiet);
            var lead = Lead(noted, notator.Symbol(value.Symbol!));
            var equalsValue = math.Of(Notator.Equalling(notator.Value(value, isBold: false)));
            data.Add($"<div class=\"datum\"{identity}>{lead}{equalsValue}</div>");
        }

        var rowCount = (grid.Items.Count + 1) / 2;
        return $"<div class=\"data\" style=\"--rows:{rowCount}\">{data}</div>";
    }

    private Markup Of(StepLine step)
    {
        var identity = ClaimIdentity(step.Result.Step);
        var lead = Lead(step.Label, notator.Symbol(step.Result.Symbol!));
        var stages = notator.Stages(step, Fits).Select(Stage);
        return $"<div class=\"step\"{identity}>{lead}<div class=\"working\">{stages}</div><cite>{Of(step.Source)}</cite></div>";
    }

    private Markup Of(ComparisonLine line)
    {
        var (hanging, stages) = notator.Sides(line, HangingEms, Fits);
        var role = line.Verdict is null ? "decision" : "check";
        return $"<div class=\"step {role}\"{Origin(line.Origin)}>{Lead(line.Label, hanging)}"
            + $"<div class=\"working\">{stages.Select(Stage)}{OutcomeOf(line)}</div>"
            + $"<cite>{Of(line.Source)}</cite></div>";
    }

    /// <summary>What follows from a decision, or a check's ratio and verdict.</summary>
    private Markup OutcomeOf(ComparisonLine line)
    {
        if (line.Verdict is null)
        {
            return $"<i class=\"outcome\">{Of("→\u00A0" + line.Outcome)}</i>";
        }

        return $"<span class=\"verdict\"><b>{Of(line.Outcome)}</b>{Badge(line.Verdict)}</span>";
    }

    private Markup Of(Table table)
    {
        var hasHead = table.Columns.Any(column => !column.Heading.IsEmpty);
        var head = hasHead ? $"<thead><tr>{table.Columns.Select(HeadingCell)}</tr></thead>" : Markup.None;
        var height =
            table.LeastRowHeight > 0 ? $" style=\"height:calc({table.LeastRowHeight}*var(--pt))\"" : Markup.None;
        List<Markup> rows = [];
        foreach (var row in table.Rows)
        {
            var cells = row.Select((cell, column) => BodyCell(cell, table.Columns[column].Align));
            rows.Add($"<tr{height}>{cells}</tr>");
        }

        var classes = table.IsBoxed ? "table boxed" : "table";
        return $"<div class=\"{classes}\"><table>{head}<tbody>{rows}</tbody></table></div>";
    }

    private Markup HeadingCell(Column column) => $"<th class=\"{ClassOf(column.Align)}\">{Of(column.Heading)}</th>";

    private Markup BodyCell(Cell cell, Align align)
    {
        var content = cell switch
        {
            { Drawing: { } drawing } => Svg.Of(drawing),
            { Verdict: { } verdict } => Badge(verdict),
            _ => Of(cell.Text),
        };
        var isShort = cell.Text.First.ToString().Length <= ShortCell;
        var classes = isShort ? $"{ClassOf(align)} short" : ClassOf(align);
        return $"<td class=\"{classes}\"{Origin(cell.Origin)}>{content}</td>";
    }
}
