using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Scriban;
using Scriban.Runtime;
using Block = RcReport.Documents.Blocks.Block;

namespace RcReport.Documents.Templating;

/// <summary>
/// Runs a template and reads its Markdown. Whatever a template prints is set aside and a placeholder written in its stead,
/// so only the template's own text is ever read as Markdown.
/// </summary>
internal sealed class MarkdownContext : TemplateContext
{
    private const char Open = '\uE000';
    private const char Close = '\uE001';
    private const int MostLoops = 100_000;
    private const int MostEvaluations = 500_000;
    private const int LongestString = 1_000_000;

    private readonly List<object> printed = [];
    private readonly Phrasebook words;
    private int evaluations;

    public MarkdownContext(Phrasebook words)
        : base(new ScriptObject())
    {
        this.words = words;
        (StrictVariables, EnableRelaxedMemberAccess, LoopLimit, RecursiveLimit, LimitToString, AutoIndent) = (
            true,
            false,
            MostLoops,
            20,
            LongestString,
            false
        );
        MemberFilter = _ => false;
    }

    public List<Block> Render(IEnumerable<Template> templates, ScriptObject model)
    {
        PushGlobal(model);
        return [.. Markdown.Parse(string.Concat(templates.Select(template => template.Render(this)))).SelectMany(Read)];
    }

    // Functions that call each other can run for ever without a loop, and a long string costs as much as many steps.
    public override object? Evaluate(Scriban.Syntax.ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        var value =
            evaluations > MostEvaluations && scriptNode is not null
                ? throw new Scriban.Syntax.ScriptRuntimeException(
                    scriptNode.Span,
                    FormattableString.Invariant($"The template takes more than {MostEvaluations} steps.")
                )
                : base.Evaluate(scriptNode, aliasReturnedFunction);
        evaluations += 1 + ((value as string)?.Length / 100 ?? 0);
        return value;
    }

    public override TemplateContext Write(Scriban.Parsing.SourceSpan span, object? textAsObject)
    {
        if (textAsObject is null)
        {
            return this;
        }

        var value =
            textAsObject is Block one ? new List<Block> { one }
            : textAsObject is IEnumerable<Block> many ? many.ToList()
            : (object)words.Of(textAsObject);
        printed.Add(value);
        var placeholder = FormattableString.Invariant($"{Open}{printed.Count - 1}{Close}");
        return Write(value is Text ? placeholder : $"\n\n{placeholder}\n\n");
    }

    private IEnumerable<Block> Read(Markdig.Syntax.Block block) =>
        block switch
        {
            HeadingBlock heading => [new Heading(heading.Level, TextOf(heading.Inline!))],
            ParagraphBlock { Inline.FirstChild: LiteralInline { NextSibling: null } only }
                when only.Content.ToString() is [Open, .. var number, Close]
                    && int.TryParse(number, out var index)
                    && printed[index] is List<Block> blocks => blocks,
            ParagraphBlock paragraph => TextOf(paragraph.Inline!) is { IsEmpty: false } text
                ? [new Paragraph(text)]
                : [],
            ListBlock list =>
            [
                new BulletList([
                    .. list.Select(item =>
                        Text.Join(
                            " ",
                            item.Descendants<ParagraphBlock>().Select(paragraph => TextOf(paragraph.Inline!))
                        )
                    ),
                ]),
            ],
            _ => [],
        };

    private Text TextOf(Inline inline) =>
        inline switch
        {
            LiteralInline literal => Text.Join(
                "",
                literal
                    .Content.ToString()
                    .Split(Open, Close)
                    .Select(
                        (part, i) =>
                            i % 2 == 0
                                ? part
                                : (Text)printed[int.Parse(part, System.Globalization.CultureInfo.InvariantCulture)]
                    )
            ),
            EmphasisInline emphasis => Text.Join("", emphasis.Select(TextOf))
                .With(emphasis.DelimiterCount == 2 ? Emphasis.Bold : Emphasis.Italic),
            LineBreakInline lineBreak => lineBreak.IsHard ? "\n" : " ",
            ContainerInline container => Text.Join("", container.Select(TextOf)),
            _ => Text.Empty,
        };
}
