namespace RcReport.Engine.Codes.Register;

/// <summary>What a member's worksheets hold, arranged for its register to look things up in.</summary>
internal sealed class RecordedWork(IReadOnlyList<Worksheet> books)
{
    public IEnumerable<Check> Checks => books.SelectMany(book => book.Checks);

    public IEnumerable<Step> Steps => books.SelectMany(book => book.Steps);

    private ILookup<string, Check> ByFamily => field ??= Checks.ToLookup(check => check.Group.Family);

    private List<Message> Messages => field ??= [.. books.SelectMany(book => book.NotChecked.Concat(book.Warnings))];

    /// <summary>The first warning or thing not checked with this key; null if there is none.</summary>
    public Message? Listed(string key) => Messages.Find(message => message.Key == key);

    /// <summary>The checks of some kinds, each a family and a name, such as `flexure/strength`, or a family alone.</summary>
    public List<Check> ChecksOf(params ReadOnlySpan<string> kinds)
    {
        List<Check> found = [];
        foreach (var kind in kinds)
        {
            var words = kind.Split('/');
            found.AddRange(ByFamily[words[0]].Where(check => words.Length == 1 || check.Name == words[1]));
        }

        return found;
    }

    /// <summary>The decisions of one name in a family of groups.</summary>
    public IEnumerable<Decision> Decisions(string family, string name) =>
        books
            .SelectMany(book => book.Family(family))
            .SelectMany(group => group.AllEntries)
            .OfType<Decision>()
            .Where(decision => decision.Name == name);
}
