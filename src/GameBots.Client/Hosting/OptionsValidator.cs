using Microsoft.Extensions.Options;

namespace GameBots;

/// <summary>Says which setting is wrong and what it may be, by the key that a user would type.</summary>
internal sealed class OptionsValidator : IValidateOptions<GameBotsOptions>, IValidateOptions<BotOptions>
{
    private const int MaxNameLength = 64;

    public ValidateOptionsResult Validate(string? name, GameBotsOptions options)
    {
        var check = new Checks(GameBotsOptions.Section);
        check.That(!string.IsNullOrWhiteSpace(options.Host), nameof(options.Host), "is empty; give a host name or an address");
        check.Range(nameof(options.Port), options.Port, 1, 65535);
        check.Range(nameof(options.ControlPort), options.ControlPort ?? 1, 1, 65535);
        check.Range(nameof(options.HandshakeTimeoutSeconds), options.HandshakeTimeoutSeconds, 0.1, 3600);
        check.Range(nameof(options.SilenceSeconds), options.SilenceSeconds, 0.1, 3600);
        check.Range(nameof(options.JoinAttempts), options.JoinAttempts, 1, int.MaxValue);
        check.Range(nameof(options.RejoinAttempts), options.RejoinAttempts ?? 0, 0, int.MaxValue);
        check.Range(nameof(options.RetryDelaySeconds), options.RetryDelaySeconds, 0, 3600);
        check.Range(nameof(options.MaxRetryDelaySeconds), options.MaxRetryDelaySeconds, 0, 3600);
        check.That(
            string.IsNullOrEmpty(options.MapsFolder) || Directory.Exists(options.MapsFolder),
            nameof(options.MapsFolder),
            $"is {options.MapsFolder}, which is not a folder");
        check.That(
            options.Password?.Any(character => character is '{' or '}' or < ' ' or > '\u00ff') != true,
            nameof(options.Password),
            "has a brace, a control character or a letter outside Latin-1, which the protocol cannot carry");
        return check.Result;
    }

    public ValidateOptionsResult Validate(string? name, BotOptions options)
    {
        var check = new Checks($"{BotOptions.Section}:{BotRegistration.ClassNameIn(name)}");
        check.That(options.Name is not { Length: > MaxNameLength }, nameof(options.Name), $"is longer than {MaxNameLength} characters");
        check.That(Enum.IsDefined(options.Team), nameof(options.Team), "must be Red, Blue or None");
        check.That(options.Skill is > 0 and <= 7, nameof(options.Skill), "must be above 0 and at most 7");
        return check.Result;
    }

    private sealed class Checks(string section)
    {
        private readonly List<string> _failures = [];

        public ValidateOptionsResult Result => _failures.Count == 0 ? ValidateOptionsResult.Success : ValidateOptionsResult.Fail(_failures);

        public void That(bool holds, string key, string complaint)
        {
            if (!holds)
            {
                _failures.Add($"The setting {section}:{key} {complaint}.");
            }
        }

        public void Range(string key, double value, double least, double most) =>
            That(value >= least && value <= most, key, FormattableString.Invariant($"is {value}; it must be from {least} to {most}"));
    }
}
