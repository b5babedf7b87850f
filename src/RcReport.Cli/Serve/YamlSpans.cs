using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RcReport.Cli.Serve;

/// <summary>A key with its value, or an item of a list, and where it starts in the text.</summary>
internal sealed record Slot(string? Key, int Start, Span Value);

/// <summary>Where a value stands in a YAML text, after any anchor. A scalar and an alias have no slots.</summary>
internal sealed record Span(int Start, int End, List<Slot>? Slots = null, bool IsFlow = true, bool IsList = false)
{
    /// <summary>The span of a whole text.</summary>
    /// <exception cref="YamlException">The text is not valid YAML.</exception>
    public static Span Of(string yaml)
    {
        var parser = new Parser(new StringReader(yaml));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        return ReadValue(parser, yaml);
    }

    private static Span ReadValue(Parser parser, string yaml)
    {
        var first = parser.Consume<ParsingEvent>();
        var start = StartAfterAnchor(first, yaml);
        if (first is not (MappingStart or SequenceStart))
        {
            var length = Math.Max(0, (int)first.End.Index - start);
            return new(start, start + yaml.AsSpan(start, length).TrimEnd().Length);
        }

        var isList = first is SequenceStart;
        var isFlow = first is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        List<Slot> slots = [];
        while (!parser.Accept<MappingEnd>(out _) && !parser.Accept<SequenceEnd>(out _))
        {
            slots.Add(isList ? ReadItem(parser, yaml, isFlow) : ReadEntry(parser, yaml));
        }

        var last = parser.Consume<ParsingEvent>();
        var end = isFlow ? (int)last.Start.Index + 1 : slots[^1].Value.End;
        return new(start, end, slots, isFlow, isList);
    }

    private static Slot ReadItem(Parser parser, string yaml, bool isFlow)
    {
        var start = (int)parser.Current!.Start.Index;
        var value = ReadValue(parser, yaml);
        return new(Key: null, isFlow ? start : DashBefore(yaml, start), value);
    }

    private static Slot ReadEntry(Parser parser, string yaml)
    {
        var start = (int)parser.Current!.Start.Index;
        var key = (parser.Current as Scalar)?.Value ?? "";

        // To the parser, the key is a value too.
        ReadValue(parser, yaml);
        return new(key, start, ReadValue(parser, yaml));
    }

    private static int StartAfterAnchor(ParsingEvent first, string yaml)
    {
        var start = (int)first.Start.Index;
        if (first is not NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            return start;
        }

        var anchor = $"&{anchored.Anchor}";
        var endOfAnchor = yaml.IndexOf(anchor, start, StringComparison.Ordinal) + anchor.Length;
        return endOfAnchor + yaml.AsSpan(endOfAnchor).IndexOfAnyExcept(' ');
    }

    /// <summary>A comment between the dash and its item may hold dashes of its own.</summary>
    private static int DashBefore(string yaml, int item)
    {
        var dash = yaml.LastIndexOf('-', item - 1);
        var lineStart = yaml.LastIndexOf('\n', dash) + 1;
        var isInComment = yaml.AsSpan(lineStart..dash).Contains('#');
        return isInComment ? DashBefore(yaml, dash) : dash;
    }
}
