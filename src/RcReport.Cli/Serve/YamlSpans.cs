using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RcReport.Cli.Serve;

/// <summary>A key with its value, or an item of a list, and where it starts in the text.</summary>
internal sealed record Slot(string? Key, int Start, Span Value);

/// <summary>Where a value stands in the text, after any anchor. A scalar and an alias have no slots.</summary>
internal sealed record Span(int Start, int End, List<Slot>? Slots = null, bool IsFlow = true, bool IsList = false)
{
    /// <exception cref="YamlException">The text is not valid YAML.</exception>
    public static Span Of(string yaml)
    {
        var parser = new Parser(new StringReader(yaml));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        return Next(parser, yaml);
    }

    private static Span Next(Parser parser, string yaml)
    {
        var first = parser.Consume<ParsingEvent>();
        var (start, end) = ((int)first.Start.Index, (int)first.End.Index);
        if (first is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            start =
                yaml.IndexOf($"&{anchored.Anchor}", start, StringComparison.Ordinal) + 1 + anchored.Anchor.Value.Length;
            start += yaml.AsSpan(start).IndexOfAnyExcept(' ');
        }

        if (first is not (MappingStart or SequenceStart))
        {
            return new(start, start + yaml.AsSpan(start, Math.Max(0, end - start)).TrimEnd().Length);
        }

        var (isList, isFlow) = (
            first is SequenceStart,
            first is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow }
        );
        List<Slot> slots = [];
        while (!parser.Accept<MappingEnd>(out _) && !parser.Accept<SequenceEnd>(out _))
        {
            var (at, key) = ((int)parser.Current!.Start.Index, isList ? null : (parser.Current as Scalar)?.Value ?? "");
            var value = Next(parser, yaml);
            slots.Add(isList ? new(null, isFlow ? at : DashBefore(yaml, at), value) : new(key, at, Next(parser, yaml)));
        }

        var last = parser.Consume<ParsingEvent>();
        return new(start, isFlow ? (int)last.Start.Index + 1 : slots[^1].Value.End, slots, isFlow, isList);
    }

    // A comment between the dash and its item may hold dashes of its own.
    private static int DashBefore(string yaml, int item)
    {
        var dash = yaml.LastIndexOf('-', item - 1);
        return yaml.AsSpan(0, dash)[(yaml.LastIndexOf('\n', dash) + 1)..].Contains('#') ? DashBefore(yaml, dash) : dash;
    }
}
