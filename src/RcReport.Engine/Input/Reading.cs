namespace RcReport.Engine.Input;

/// <summary>Gathers the problems of one file, so that a run reports them all.</summary>
internal sealed class Reading
{
    private readonly HashSet<Problem> errors = [];
    private readonly HashSet<Problem> warnings = [];
    private readonly HashSet<Location> distrusted = [];

    /// <summary>Set while a project file is being read.</summary>
    public ProjectSource Source { get; init; } = null!;

    /// <summary>What the readers of this file keep for each other.</summary>
    public SharedObjects SharedObjects { get; } = new();

    public bool HasErrors => errors.Count > 0;

    public IEnumerable<Problem> Errors => InOrder(errors);

    public IEnumerable<Problem> Warnings => InOrder(warnings);

    /// <summary>Counts repeats too, so that a reader can tell whether its own part went wrong.</summary>
    public int Refusals { get; private set; }

    /// <summary>The warnings of the member being read, which its sheet repeats.</summary>
    public List<Message> MemberWarnings { get; } = [];

    /// <summary>The keys of `defaults` that some member took.</summary>
    public HashSet<Location> UsedDefaults { get; } = [];

    /// <summary>The one object of this type that the readers of this file share.</summary>
    public T Shared<T>()
        where T : class, new() => SharedObjects.Get<T>();

    /// <summary>Records an error. Members that are calculated side by side may call it at once.</summary>
    /// <exception cref="OperationCanceledException">The file being read has too many errors to go on.</exception>
    public void Refuse(Location location, Message message)
    {
        lock (errors)
        {
            Refusals++;
            if (!distrusted.Contains(location))
            {
                errors.Add(new(location, message));
            }

            if (errors.Count == Limits.Errors && Source is not null)
            {
                errors.Add(new(location, new("errors.too_many_errors", Limits.Errors)));
                throw new OperationCanceledException();
            }
        }
    }

    /// <summary>Silences what would follow from an error already reported at this place.</summary>
    public void Distrust(Location location) => distrusted.Add(location);

    /// <summary>Records a doubt, for the file and for the member being read.</summary>
    public void Warn(Location location, Message message)
    {
        warnings.Add(new(location, message));
        MemberWarnings.Add(message);
    }

    /// <summary>Runs a reader, and records its error instead of stopping.</summary>
    public T? Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            Refuse(error.Problem.Location, error.Problem.Message);
            return default;
        }
    }

    /// <summary>Reads every item of a list that can be read.</summary>
    public List<T> Each<T>(IReadOnlyList<Node> items, Func<Node, T?> read, int maximumCount = Limits.Loads)
    {
        if (items.Count > maximumCount)
        {
            throw items[maximumCount].Error("errors.too_many", maximumCount);
        }

        return TryEach(items, read);
    }

    /// <summary>Runs a reader on each item, and keeps what it gives without error.</summary>
    public List<T> TryEach<TItem, T>(IEnumerable<TItem> items, Func<TItem, T?> read)
    {
        List<T> values = [];
        foreach (var item in items)
        {
            if (Try<object?>(() => read(item)) is T value)
            {
                values.Add(value);
            }
        }

        return values;
    }

    /// <summary>In the order of the files, and at one place in the order found.</summary>
    private static IEnumerable<Problem> InOrder(HashSet<Problem> problems) =>
        problems.Count == 0
            ? []
            : problems.OrderBy(problem => (problem.Location.File, problem.Location.Line, problem.Location.Column));
}
