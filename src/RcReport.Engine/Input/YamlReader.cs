using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace RcReport.Engine.Input;

/// <summary>Turns YAML text into nodes, refusing repeated keys and commas that may be decimal signs.</summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly Reading reading;

    /// <summary>What the parser reads.</summary>
    private readonly string source;

    private readonly Dictionary<AnchorName, Anchored> anchors = [];

    /// <summary>How many nodes there are so far, with every alias written out.</summary>
    private long nodes;

    /// <summary>The greatest depth reached within the node being read.</summary>
    private int deepest;

    /// <summary>Where the last value ends that was refused for its commas. Its pieces get no errors of their own.</summary>
    private long endOfRefused;

    private YamlReader(Parser parser, string source, Reading reading)
    {
        this.source = source;
        this.parser = parser;
        this.reading = reading;
    }

    /// <summary>Null, with the problem recorded, where the text is not one YAML document.</summary>
    public static Node? Read(string text, Reading reading)
    {
        var source = Typography.Straighten(text);
        var parser = new Parser(new StringReader(source));
        return reading.Try(() => new YamlReader(parser, source, reading).Document(text));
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

    private Node Next(int depth, bool inFlow, bool inList = false)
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
            _ => Value((Events.Scalar)start, inFlow, inList),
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

    private Scalar Value(Events.Scalar scalar, bool inFlow, bool inList)
    {
        if (inFlow && scalar.Start.Index >= endOfRefused && IsCutAtDecimalComma(scalar, inList))
        {
            var typed = FlowComma.ValueAt(source, (int)scalar.Start.Index);
            var countsPlaces = FlowComma.CountsPlaces(source, (int)scalar.Start.Index) && !typed.Any(char.IsLetter);
            reading.Refuse(
                At(scalar.Start),
                countsPlaces ? FlowComma.ErrorOfPlaces(typed) : FlowComma.Error(typed, inList)
            );
            endOfRefused = scalar.Start.Index + typed.Length;
        }

        if (scalar.Start.Index < endOfRefused)
        {
            reading.Distrust(At(scalar.Start));
        }

        return new Scalar(At(scalar.Start), scalar.Value.Trim());
    }

    /// <summary>Between brackets, YAML splits "4,5 m" at the comma. This is true of the "4".</summary>
    private bool IsCutAtDecimalComma(Events.Scalar scalar, bool inList)
    {
        var endsInDigit = scalar is { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] };
        if (!endsInDigit || !parser.Accept<Events.Scalar>(out var next))
        {
            return false;
        }

        var startsWithDigit = next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] };
        var hasOnlyCommaBetween = next.Start.Index == scalar.End.Index + 1;
        if (!startsWithDigit || !hasOnlyCommaBetween)
        {
            return false;
        }

        var hasBareNumber = QuantityReader.IsBareNumber(scalar.Value) || QuantityReader.IsBareNumber(next.Value);
        return hasBareNumber || (!inList && !IsKey(next));
    }

    private bool IsKey(Events.Scalar scalar) => source.AsSpan((int)scalar.End.Index).TrimStart(' ').StartsWith(":");

    private Sequence List(Events.SequenceStart start, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Next(depth, start.Style == Events.SequenceStyle.Flow, inList: true));
        }

        return new(At(start.Start), items);
    }

    private Mapping Map(Events.MappingStart start, int depth)
    {
        List<Entry> entries = [];
        List<Entry> merged = [];
        HashSet<string> seen = [];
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
            else if (name.Value == "<<" && value is Sequence several && several.Nodes.All(one => one is Mapping))
            {
                merged.AddRange(several.Nodes.SelectMany(one => ((Mapping)one).Entries));
            }
            else if (seen.Contains(Folded(name)))
            {
                var first = entries.First(entry => Folded(entry.Key) == Folded(name));
                reading.Refuse(name.Location, new("errors.repeated_key", name.Value, first.Key.Location.Line));
            }
            else
            {
                seen.Add(Folded(name));
                entries.Add(new Entry(name, value));
            }
        }

        // A mapping's own keys win over those that `<<` merges into it, and of those the first wins.
        var inherited = merged.Where(entry => !seen.Contains(Folded(entry.Key))).DistinctBy(entry => Folded(entry.Key));
        return new Mapping(At(start.Start), [.. entries, .. inherited]);
    }

    /// <summary>Letter case tells keys apart only in a dotted id, such as punching.Vu and punching.vu.</summary>
    private static string Folded(Scalar key) =>
        key.Value.Contains('.', StringComparison.Ordinal) ? key.Value : key.Value.ToUpperInvariant();

    /// <summary>A node that aliases may repeat, with how many nodes it holds and how deep they go.</summary>
    private sealed record Anchored(Node Node, long Size, int Height);
}
