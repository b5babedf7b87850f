using System.Globalization;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Block = RcReport.Documents.Blocks.Block;

namespace RcReport.Documents.Templating;

/// <summary>
/// Runs a template and reads its Markdown. Whatever a template prints is set aside and a placeholder written in its stead,
/// so only the template's own text is ever read as Markdown.
/// </summary>
internal sealed class MarkdownContext : TemplateContext
{
    // A placeholder is a position in `printed`, between two characters that no font has.
    private const char Open = '\uE000';
    private const char Close = '\uE001';

    // A user's template must end, and within the memory.
    private const int MaximumLoops = 100_000;
    private const int MaximumRecursion = 20;
    private const int MaximumEvaluations = 500_000;
    private const int MaximumStringLength = 1_000_000;
    private const int CharactersPerEvaluation = 100;

    /// <summary>Each is a <see cref="Text"/> or a list of blocks.</summary>
    private readonly List<object> printed = [];
    private readonly Phrasebook words;
    private int evaluations;

    public MarkdownContext(Phrasebook words)
        : base(new ScriptObject())
    {
        this.words = words;
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        LoopLimit = MaximumLoops;
        RecursiveLimit = MaximumRecursion;
        LimitToString = MaximumStringLength;
        AutoIndent = false;

        // A template passes the program's objects on, and cannot look inside them.
        MemberFilter = _ => false;
    }

    /// <summary>Runs the templates in turn, as one.</summary>
    public List<Block> Render(IEnumerable<Template> templates, ScriptObject model)
    {
        PushGlobal(model);
        var markdown = "";
        foreach (var template in templates)
        {
            markdown += template.Render(this);
        }

        return [.. Markdown.Parse(markdown).SelectMany(Read)];
    }

    /// <summary>Runs another template in the place where it is called, with the same names.</summary>
    public void Include(Template template) => Evaluate(template.Page!);

    // Functions that call each other can run for ever without a loop, and a long string costs as much as many steps.
    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (evaluations > MaximumEvaluations && scriptNode is not null)
        {
            var reason = FormattableString.Invariant($"The template takes more than {MaximumEvaluations} steps.");
            throw new ScriptRuntimeException(scriptNode.Span, reason);
        }

        var value = base.Evaluate(scriptNode, aliasReturnedFunction);
        evaluations += 1 + (value is string text ? text.Length / CharactersPerEvaluation : 0);
        return value;
    }

    public override TemplateContext Write(Scriban.Parsing.SourceSpan span, object? textAsObject)
    {
        if (textAsObject is null)
        {
            return this;
        }

        object value = textAsObject switch
        {
            Block block => new List<Block> { block },
            IEnumerable<Block> blocks => blocks.ToList(),
            _ => words.Of(textAsObject),
        };
        printed.Add(value);

        // Blocks get a paragraph of their own.
        var placeholder = FormattableString.Invariant($"{Open}{printed.Count - 1}{Close}");
        return Write(value is Text ? placeholder : $"\n\n{placeholder}\n\n");
    }

    private List<Block> Read(Markdig.Syntax.Block block) =>
        block switch
        {
            HeadingBlock heading => [new Heading(heading.Level, TextOf(heading.Inline!))],
            ParagraphBlock paragraph => ReadParagraph(paragraph),
            ListBlock list => [new BulletList([.. list.Select(ReadItem)])],
            _ => [],
        };

    /// <summary>A paragraph that is one placeholder of blocks stands for those blocks.</summary>
    private List<Block> ReadParagraph(ParagraphBlock paragraph)
    {
        if (
            paragraph.Inline?.FirstChild is LiteralInline { NextSibling: null } only
            && only.Content.ToString() is [Open, .. var number, Close]
            && int.TryParse(number, out var position)
            && printed[position] is List<Block> blocks
        )
        {
            return blocks;
        }

        var text = TextOf(paragraph.Inline!);
        return text.IsEmpty ? [] : [new Paragraph(text)];
    }

    private Text ReadItem(Markdig.Syntax.Block item) =>
        Text.Join(" ", item.Descendants<ParagraphBlock>().Select(paragraph => TextOf(paragraph.Inline!)));

    private Text TextOf(Inline inline) =>
        inline switch
        {
            LiteralInline literal => WithPlaceholdersFilled(literal.Content.ToString()),
            EmphasisInline { DelimiterCount: 2 } strong => TextWithin(strong).With(Emphasis.Bold),
            EmphasisInline emphasis => TextWithin(emphasis).With(Emphasis.Italic),
            LineBreakInline lineBreak => lineBreak.IsHard ? "\n" : " ",
            ContainerInline container => TextWithin(container),
            _ => Text.Empty,
        };

    private Text TextWithin(ContainerInline container) => Text.Join("", container.Select(TextOf));

    private Text WithPlaceholdersFilled(string literal)
    {
        var text = Text.Empty;
        foreach (var (i, part) in literal.Split(Open, Close).Index())
        {
            var isPlaceholder = i % 2 == 1;
            text += isPlaceholder ? (Text)printed[int.Parse(part, CultureInfo.InvariantCulture)] : part;
        }

        return text;
    }
}
