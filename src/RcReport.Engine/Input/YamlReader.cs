using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace RcReport.Engine.Input;

/// <summary>Turns YAML text into nodes, refusing repeated keys and commas that may be decimal signs.</summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly Reading reading;
    private readonly Dictionary<AnchorName, Anchored> anchors = [];

    /// <summary>How many nodes there are so far, with every alias written out.</summary>
    private long nodes;

    /// <summary>The greatest depth reached within the node being read.</summary>
    private int deepest;

    private YamlReader(Parser parser, Reading reading)
    {
        this.parser = parser;
        this.reading = reading;
    }

    /// <summary>Null, with the problem recorded, where the text is not one YAML document.</summary>
    public static Node? Read(string text, Reading reading)
    {
        var parser = new Parser(new StringReader(Typography.Straighten(text)));
        return reading.Try(() => new YamlReader(parser, reading).Document(text));
    }

    private static Location At(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private static InputException TooLarge(Mark mark) =>
        new(At(mark), new("errors.too_large", Limits.Nesting, Limits.Values));

    private Node Document(string text)
    {
        try
        {
            parser.Consume<Events.StreamStart>();
            if (!parser.TryConsume<Events.DocumentStart>(out _))
            {
                throw new InputException(new(1, 1), new("errors.empty_file"));
            }

            var root = Next(0, inFlow: false);
            parser.Consume<Events.DocumentEnd>();
            return parser.Accept<Events.DocumentStart>(out var second)
                ? throw new InputException(At(second.Start), new("errors.second_document"))
                : root;
        }
        catch (YamlException error)
        {
            // The parser reports a tab at the start of the value before it.
            var tabbed = error.Message.Contains("tab", StringComparison.Ordinal)
                ? Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t'))
                : -1;
            throw tabbed < 0
                ? new InputException(At(error.Start), new("errors.yaml"))
                : new(new(tabbed + 1, 1), new("errors.yaml_tab"));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner gives up in this way on some unclosed brackets and bad escapes.
            throw new InputException(parser.Current is { } last ? At(last.End) : new(1, 1), new("errors.yaml"));
        }
    }

    private Node Next(int depth, bool inFlow)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            return Alias(alias, depth);
        }

        var start = parser.Consume<Events.NodeEvent>();
        var nodesBefore = nodes;
        var deepestBefore = deepest;
        nodes++;
        deepest = depth;
        Node node = start switch
        {
            _ when depth > Limits.Nesting || nodes > Limits.Values => throw TooLarge(start.Start),
            Events.Scalar { Value.Length: > Limits.Characters } => throw new InputException(
                At(start.Start),
                new("errors.too_long", Limits.Characters)
            ),
            Events.SequenceStart list => List(list, depth + 1),
            Events.MappingStart map => Map(map, depth + 1),
            _ => Value((Events.Scalar)start, inFlow),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = new(node, nodes - nodesBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    /// <summary>The node that an alias repeats, which counts against the limits as if it were written out.</summary>
    private Node Alias(Events.AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value, out var target))
        {
            throw new InputException(At(alias.Start), new("errors.unknown_anchor", alias.Value.Value));
        }

        nodes += target.Size;
        deepest = Math.Max(deepest, depth + target.Height);
        return nodes > Limits.Values || deepest > Limits.Nesting ? throw TooLarge(alias.Start) : target.Node;
    }

    private Scalar Value(Events.Scalar scalar, bool inFlow)
    {
        if (inFlow && DecimalsAfter(scalar) is { } decimals)
        {
            reading.Refuse(At(scalar.Start), new("errors.flow_comma", scalar.Value, decimals.Value));
            reading.Distrust(At(scalar.Start));
            reading.Distrust(At(decimals.Start));
        }

        return new Scalar(At(scalar.Start), scalar.Value.Trim());
    }

    /// <summary>Between brackets, YAML splits "4,5 m" at the comma. This finds the "5 m" that follows the "4".</summary>
    private Events.Scalar? DecimalsAfter(Events.Scalar scalar)
    {
        var endsInDigit = scalar is { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] };
        if (!endsInDigit || !parser.Accept<Events.Scalar>(out var next))
        {
            return null;
        }

        var startsWithDigit = next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] };
        var hasOnlyCommaBetween = next.Start.Index == scalar.End.Index + 1;
        if (!startsWithDigit || !hasOnlyCommaBetween)
        {
            return null;
        }

        return QuantityReader.IsBareNumber(scalar.Value) || QuantityReader.IsBareNumber(next.Value) ? next : null;
    }

    private Sequence List(Events.SequenceStart start, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Next(depth, start.Style == Events.SequenceStyle.Flow));
        }

        return new(At(start.Start), items);
    }

    private Mapping Map(Events.MappingStart start, int depth)
    {
        List<Entry> entries = [];
        List<Entry> merged = [];
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var key = Next(depth, inFlow: false);
            var value = Next(depth, start.Style == Events.MappingStyle.Flow);
            if (key is not Scalar name)
            {
                reading.Refuse(key.Location, new("errors.expected_key"));
            }
            else if (name.Value == "<<" && value is Mapping shared)
            {
                merged.AddRange(shared.Entries);
            }
            else if (seen.Contains(name.Value))
            {
                var first = entries.First(entry => entry.Is(name.Value));
                reading.Refuse(name.Location, new("errors.repeated_key", name.Value, first.Key.Location.Line));
            }
            else
            {
                seen.Add(name.Value);
                entries.Add(new Entry(name, value));
            }
        }

        // A mapping's own keys win over those that `<<` merges into it, and of those the first wins.
        var inherited = merged
            .Where(entry => !seen.Contains(entry.Key.Value))
            .DistinctBy(entry => entry.Key.Value, seen.Comparer);
        return new Mapping(At(start.Start), [.. entries, .. inherited]);
    }

    /// <summary>A node that aliases may repeat, with how many nodes it holds and how deep they go.</summary>
    private sealed record Anchored(Node Node, long Size, int Height);
}
