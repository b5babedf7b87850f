namespace RcReport.Engine.Working;

/// <summary>Everything recorded for one member: its groups of steps, its checks and its warnings.</summary>
/// <param name="isDraft">True for a trial in design, which needs the checks but not the working of each force.</param>
internal sealed class Worksheet(bool isDraft = false)
{
    /// <summary>Ratios that agree to this many decimals are a tie, which the earlier check wins.</summary>
    private const int RatioDecimals = 9;

    public bool IsDraft { get; } = isDraft;

    /// <summary>The member's name within a larger one that it is a part of. It leads every id.</summary>
    public string? Part { get; init; }

    /// <summary>The breaches that the engineer answers for; null where there are none.</summary>
    public IAcceptance? Accepted { get; set; }

    public List<Group> Groups { get; } = [];

    public List<Check> Checks { get; } = [];

    public List<Message> Warnings { get; } = [];

    /// <summary>The rules that were not checked, each with its reason.</summary>
    public List<Message> NotChecked { get; } = [];

    /// <summary>A strength rule applies that could not be checked.</summary>
    public bool IsIncomplete { get; private set; }

    public IEnumerable<Step> Steps => Groups.SelectMany(group => group.Steps);

    /// <summary>A sheet that is never printed, for when only the value of a rule is wanted.</summary>
    public static Sheet Scratch() => new Worksheet(isDraft: true).Open("scratch");

    /// <summary>The check that decides: the worst failure, or else the highest utilisation.</summary>
    public static Check? Governing(IEnumerable<Check> checks) => checks.MaxBy(Severity);

    /// <summary>Orders checks: failures above the rest, then utilisations above other limits, then by ratio.</summary>
    public static (bool Fails, bool IsUtilisation, double Ratio) Severity(Check check)
    {
        var fails = check.Fails;
        return (fails, check.IsUtilisation || fails, Math.Round(check.Ratio, RatioDecimals));
    }

    /// <summary>The groups that do one sort of work, wherever in the member they are.</summary>
    public IEnumerable<Group> Family(string family) => Groups.Where(group => group.Family == family);

    /// <summary>Starts a group about the member as a whole.</summary>
    public Sheet Open(string topic, string? family = null) => Open(place: null, topic, family);

    /// <summary>Starts a group about one place.</summary>
    public Sheet Open(IPlace? place, string topic, string? family = null)
    {
        var group = new Group(this, place, topic, family ?? topic);
        Groups.Add(group);
        return new Sheet(group, group.Entries);
    }

    /// <summary>Lists a doubt that the engineer should look at. It does not change the verdict.</summary>
    public void Warn(string key, params object[] arguments) => AddOnce(Warnings, new(key, arguments));

    /// <summary>Lists what the user gave no data for, or what lies outside the member's calculation.</summary>
    public void Skip(string key, params object[] arguments) => AddOnce(NotChecked, new(key, arguments));

    /// <summary>Lists a strength rule that applies but cannot be checked, so that the member cannot pass.</summary>
    public void LeaveIncomplete(string key, params object[] arguments)
    {
        Skip(key, arguments);
        IsIncomplete = true;
    }

    private static void AddOnce(List<Message> list, Message message)
    {
        if (!list.Contains(message))
        {
            list.Add(message);
        }
    }
}
