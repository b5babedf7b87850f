using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>One entry of `accept`: a check's id or a whole dotted part of it, and the engineer's reason.</summary>
internal sealed record AcceptedName(string Name, string Reason, Location Location)
{
    /// <summary>A check's name stands for it at every face and layer, so `hook` names `hook_top` too.</summary>
    public bool Names(string id, string checkName)
    {
        var withoutSuffix = id[..(id.LastIndexOf('.') + 1)] + checkName;
        return IsPartOf(id) || IsPartOf(withoutSuffix);
    }

    private bool IsPartOf(string id) => $".{id}.".Contains($".{Name}.", StringComparison.Ordinal);
}

/// <summary>A member's `accept`: the breaches that its engineer answers for.</summary>
internal sealed partial record Acceptance(IReadOnlyList<AcceptedName> Entries) : IAcceptance
{
    /// <summary>The part of a floor or a frame that is being designed, whose name a trial's ids lack.</summary>
    public string? Part { get; init; }

    /// <summary>Reads the key's value, and refuses a name that stands for no check that can be accepted.</summary>
    public static Acceptance? Read(Reading reading, Node node)
    {
        var map = node as Mapping ?? throw node.Error("errors.expected_acceptance");
        List<AcceptedName> entries = [];
        foreach (var entry in map.Entries)
        {
            if (reading.Try(() => ReadEntry(entry)) is { } accepted)
            {
                entries.Add(accepted);
            }
        }

        return entries.Count == 0 ? null : new Acceptance(entries);
    }

    /// <summary>Whether the last word of an id is a check's name, with or without its face or layer.</summary>
    public static bool IsNameOf(string word, string checkName) =>
        word.StartsWith(checkName, StringComparison.Ordinal) && FaceOrLayer().IsMatch(word.AsSpan(checkName.Length));

    public string? ReasonFor(Check check) => AcceptableChecks.Allows(check) ? ReasonFor(check.Id, check.Name) : null;

    /// <summary>Where several entries name a check, the longest name is the most particular and gives the reason.</summary>
    public string? ReasonFor(string id, string checkName)
    {
        var lacksPart = Part is not null && !id.StartsWith(Part + ".", StringComparison.Ordinal);
        var fullId = lacksPart ? $"{Part}.{id}" : id;
        return Entries.Where(entry => entry.Names(fullId, checkName)).MaxBy(entry => entry.Name.Length)?.Reason;
    }

    /// <summary>A warning for each entry that the calculated member does not need.</summary>
    /// <exception cref="InputException">An entry names a check that cannot be accepted, or a part that there is not.</exception>
    public List<Message> Review(List<Check> checks)
    {
        List<Message> warnings = [];
        foreach (var entry in Entries)
        {
            RefuseUnknownPart(entry, checks);
            var named = checks.FindAll(check => entry.Names(check.Id, check.Name));
            if (!named.TrueForAll(AcceptableChecks.Allows))
            {
                throw Refusal(entry.Name, entry.Location);
            }

            if (named.TrueForAll(check => check.Holds))
            {
                warnings.Add(new("warnings.needless_acceptance", entry.Name));
            }
        }

        return warnings;
    }

    private static AcceptedName ReadEntry(Entry entry)
    {
        var name = entry.Key.Value;
        if (AcceptableChecks.WordsKnown(name.Split('.')) == 0)
        {
            throw Refusal(name, entry.Key.Location);
        }

        var reason = (entry.Value as Scalar)?.Value.Trim() ?? "";
        if (!reason.Any(char.IsLetter) || reason.ToUpperInvariant() is "TRUE" or "FALSE" or "YES" or "NO" or "NULL")
        {
            throw new InputException(entry.Key.Location, new("errors.no_reason", name));
        }

        return new AcceptedName(name, reason, entry.Key.Location);
    }

    /// <summary>What stands before the topic must be a place, or one of the member's parts.</summary>
    private static void RefuseUnknownPart(AcceptedName entry, List<Check> checks)
    {
        var words = entry.Name.Split('.');
        foreach (var word in words.SkipLast(AcceptableChecks.WordsKnown(words)))
        {
            var isKnown = checks.Exists(check => check.Group.Book.Part == word || check.Group.At?.Id == word);
            if (!isKnown && !SpanOrSupport().IsMatch(word))
            {
                throw Refusal(entry.Name, entry.Location);
            }
        }
    }

    private static InputException Refusal(string name, Location location) =>
        new(location, new("errors.not_acceptable", name, string.Join(", ", AcceptableChecks.Names)));

    [GeneratedRegex(@"^(_top|_bottom|_side|_?[a-z]?\d+|_[a-z])?$")]
    private static partial Regex FaceOrLayer();

    [GeneratedRegex(@"^(span|support)[1-9]\d*$")]
    private static partial Regex SpanOrSupport();
}
