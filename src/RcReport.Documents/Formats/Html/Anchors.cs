namespace RcReport.Documents.Formats.Html;

/// <summary>
/// The ids that a document's links lead to. They are numbered by chapter,
/// because step ids repeat from member to member and a title may hold anything.
/// </summary>
internal sealed class Anchors
{
    private readonly Dictionary<Step, string> ids = [];
    private readonly HashSet<string> taken = [];
    private readonly HashSet<Step> printed = [];

    private Anchors() { }

    public List<Heading> Chapters { get; } = [];

    /// <summary>Gives an id to each chapter, and to each step that the blocks define.</summary>
    public static Anchors For(IEnumerable<Block> blocks)
    {
        var anchors = new Anchors();
        foreach (var block in blocks)
        {
            if (block is Heading { Level: 1 } chapter)
            {
                anchors.Chapters.Add(chapter);
            }

            foreach (var step in StepsDefinedBy(block).OfType<Step>())
            {
                anchors.Add(step);
            }
        }

        return anchors;
    }

    /// <summary>The id of a chapter, counted from 1.</summary>
    public static string Chapter(int number) => FormattableString.Invariant($"c{number}");

    /// <summary>A step's id; null where the document does not print the step.</summary>
    public string? Of(Step step) => ids.GetValueOrDefault(step);

    /// <summary>The step's id the first time that it is printed, and null after that.</summary>
    public string? Claim(Step step)
    {
        var isFirstTime = printed.Add(step);
        return isFirstTime ? ids[step] : null;
    }

    private static IEnumerable<Step?> StepsDefinedBy(Block block) =>
        block switch
        {
            StepLine line => [line.Result.Step],
            DataGrid grid => grid.Items.Select(item => item.Value.Step),
            _ => [],
        };

    private static char Safe(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '_' ? letter : '-';

    private void Add(Step step)
    {
        if (ids.ContainsKey(step))
        {
            return;
        }

        var id = $"{Chapter(Chapters.Count)}-{string.Concat(step.Id.Select(Safe))}";
        while (taken.Contains(id))
        {
            id += "-";
        }

        taken.Add(id);
        ids[step] = id;
    }
}
