namespace RcReport.Engine.Working;

/// <summary>Everything recorded for one member.</summary>
/// <param name="isDraft">True for a trial during design, which needs the checks but not the working behind each force.</param>
internal sealed class Worksheet(bool isDraft = false)
{
    public bool IsDraft { get; } = isDraft;

    /// <summary>The name of the rib or the type of beam within a floor or a frame. It leads every id.</summary>
    public string? Part { get; init; }

    public List<Group> Groups { get; } = [];

    public List<Check> Checks { get; } = [];

    public List<Message> Warnings { get; } = [];

    public List<Message> NotChecked { get; } = [];

    /// <summary>A strength rule applies that could not be checked.</summary>
    public bool IsIncomplete { get; private set; }

    public IEnumerable<Step> Steps => Groups.SelectMany(group => group.Steps);

    public static Sheet Scratch() => new Worksheet(isDraft: true).Open("scratch");

    /// <summary>The check that decides: the worst failure, or else the highest utilisation.</summary>
    public static Check? Governing(IEnumerable<Check> checks) => checks.MaxBy(Severity);

    public static (bool Fails, bool IsUtilisation, double Ratio) Severity(Check check) =>
        (!check.Holds, check.IsUtilisation || !check.Holds, Math.Round(check.Ratio, 9));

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

    public void Warn(string key, params object[] arguments) => AddOnce(Warnings, new(key, arguments));

    /// <summary>Lists what the user gave no data for, or what lies outside a beam's sheet.</summary>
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
