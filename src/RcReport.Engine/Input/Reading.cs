namespace RcReport.Engine.Input;

/// <summary>Gathers the problems of one file, so that a run reports them all.</summary>
internal sealed class Reading
{
    private readonly HashSet<Problem> errors = [];
    private readonly HashSet<Problem> warnings = [];
    private readonly HashSet<Location> distrusted = [];
    private readonly Dictionary<Type, object> shared = [];

    /// <summary>Set while a project file is being read.</summary>
    public ProjectSource Source { get; init; } = null!;

    /// <summary>What the readers of one file keep for each other: one object of each type, made when first asked for.</summary>
    public T Shared<T>()
        where T : class, new()
    {
        shared.TryAdd(typeof(T), new T());
        return (T)shared[typeof(T)];
    }

    /// <summary>Sees each mapping that is read, with the keys that it may have.</summary>
    public Action<Mapping, string[]>? OnKeys { get; init; }

    public bool HasErrors => errors.Count > 0;

    public IEnumerable<Problem> Errors => InOrder(errors);

    public IEnumerable<Problem> Warnings => InOrder(warnings);

    /// <summary>Counts repeats too, so that a reader can tell whether its own part went wrong.</summary>
    public int Refusals { get; private set; }

    /// <summary>The warnings of the member being read, which its sheet repeats.</summary>
    public List<Message> MemberWarnings { get; } = [];

    /// <summary>The keys of `defaults` that some member took.</summary>
    public HashSet<Location> UsedDefaults { get; } = [];

    /// <summary>Members that are calculated side by side may call it at once.</summary>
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

    /// <summary>Reads every item that can be read.</summary>
    public List<T> Each<T>(IReadOnlyList<Node> items, Func<Node, T?> read, int most = Limits.Loads) =>
        items.Count > most
            ? throw items[most].Error("errors.too_many", most)
            : [.. items.Select(item => Try<object?>(() => read(item))).OfType<T>()];

    private static IEnumerable<Problem> InOrder(IEnumerable<Problem> problems) =>
        problems.Any()
            ? problems.OrderBy(problem => (problem.Location.File, problem.Location.Line, problem.Location.Column))
            : [];
}
