namespace RcReport.Engine.Input;

/// <summary>The keys of one mapping. Each is read or refused: unknown ones at once, unused ones by <see cref="Close"/>.</summary>
internal sealed class Fields
{
    private readonly Mapping map;
    private readonly List<Entry> unread = [];
    private readonly HashSet<string> misspelt = [];
    private readonly int refusalsBefore;

    public Fields(Reading reading, Node node, params string[] known)
    {
        (Reading, refusalsBefore) = (reading, reading.Refusals);
        map = node as Mapping ?? throw node.Error("errors.expected_keys", string.Join(", ", known));
        reading.OnKeys?.Invoke(map, known);
        foreach (var entry in map.Entries)
        {
            if (Array.Exists(known, entry.Is))
            {
                unread.Add(entry);
            }
            else
            {
                var nearest = Keywords.Nearest(entry.Key.Value, known);
                misspelt.Add(nearest);
                reading.Refuse(
                    entry.Key.Location,
                    Keywords.IsClose(entry.Key.Value, nearest)
                        ? new("errors.unknown_key", entry.Key.Value, nearest)
                        : new("errors.unknown_key_among", entry.Key.Value, nearest, string.Join(", ", known))
                );
            }
        }
    }

    public Reading Reading { get; }

    public Node Node => map;

    /// <summary>Nothing in this mapping has been refused so far.</summary>
    public bool IsSound => Reading.Refusals == refusalsBefore;

    /// <summary>Starts to read a mapping or its short form, and refuses the keys that it may not have.</summary>
    public static Fields Open(Reading reading, Node node, KeySet keys) =>
        new(reading, keys.Expand(node), [.. keys.Keys.Select(key => key.Name)]);

    public bool Has(Key key) => Has(key.Name);

    public Node At(Key key) => At(key.Name);

    /// <summary>The key's value. Where it is left out or refused, its default stands in, or else null or zero.</summary>
    public T? Read<T>(Key<T> key)
    {
        if (key.IsRequired)
        {
            Require(key);
        }

        var node = Take(key.Name) ?? (key.Default is null ? null : new Scalar(map.Location, key.Default));
        return node is null ? default : Reading.Try(() => key.Read(Reading, node));
    }

    /// <summary>The key's value, read by a function that knows what it depends on.</summary>
    public T? Read<T>(Key key, Func<Node, T?> read) =>
        Take(key.Name) is { } node ? Reading.Try(() => read(node)) : default;

    /// <summary>A quantity that must be there. Where it is missing or bad, a zero stands in.</summary>
    public Measure Required(Key<Measure?> key)
    {
        Require(key);
        return Read(key) ?? default;
    }

    public void Require(Key key, params Key[] others)
    {
        Require(key.Name);
        Array.ForEach(others, other => Require(other.Name));
    }

    public bool Has(string key) => map.Find(key) is not null;

    /// <summary>The key is the member's own, not a default.</summary>
    public bool Owns(string key) => map.Find(key) is { IsDefault: false };

    /// <summary>The key's value where it is present, else the mapping itself: the place to report on.</summary>
    public Node At(string key) => map.Find(key)?.Value ?? map;

    public T? Optional<T>(string key, Func<Node, T?> read)
        where T : class => Take(key) is { } node ? Reading.Try(() => read(node)) : null;

    public T? Value<T>(string key, Func<Node, T> read)
        where T : struct => Take(key) is { } node ? Reading.Try<T?>(() => read(node)) : null;

    public Measure? Measure(string key, NumberRange kind) =>
        Value(key, node => QuantityReader.Read(Reading, node, kind));

    public bool? Flag(string key) => Value(key, Keywords.Flag);

    public string? Text(string key) => Optional(key, node => node.Text);

    /// <summary>A value that must be there. Where it is missing or bad, the error is recorded and a zero stands in.</summary>
    public Measure Required(string key, NumberRange kind)
    {
        Require(key);
        return Measure(key, kind) ?? default;
    }

    public void Require(string key)
    {
        if (!Has(key) && !misspelt.Contains(key))
        {
            Refuse(map, "errors.missing_key", key);
        }
    }

    /// <summary>The one of these keys that is present; null, with an error, if none or several are.</summary>
    public string? OneOf(params string[] keys)
    {
        var present = Array.FindAll(keys, Has);
        if (present.Length > 1)
        {
            Refuse(map.Find(present[1])!.Key, "errors.either_key", present[0], present[1]);
        }
        else if (present.Length == 0 && !keys.Any(misspelt.Contains))
        {
            Refuse(map, "errors.missing_one_of", string.Join(", ", keys));
        }

        return present is [var only] ? only : null;
    }

    public void Refuse(Node node, string key, params object[] arguments) =>
        Reading.Refuse(node.Location, new(key, arguments));

    /// <summary>Refuses the keys that nothing read, and returns whether all is well.</summary>
    public bool Close()
    {
        // After another error, a key may be unread only because its reader never ran.
        foreach (var entry in IsSound ? unread.Where(entry => !entry.IsDefault) : [])
        {
            Refuse(entry.Key, "errors.inapplicable_key", entry.Key.Value);
        }

        return IsSound;
    }

    private Node? Take(string key)
    {
        if (map.Find(key) is not { } entry)
        {
            return null;
        }

        unread.RemoveAll(other => other.Is(key));
        if ((entry.IsDefault ? entry.Key.Location : entry.Merged) is { } origin)
        {
            Reading.UsedDefaults.Add(origin);
        }

        if (entry.Value is Scalar { Value: "" })
        {
            Refuse(entry.Key, "errors.no_value", entry.Key.Value);
            return null;
        }

        return entry.Value;
    }
}
