static const weights of_source[LCS_SOURCE_COUNT] = {{0}};
static const weights of_sign[LCS_SIGN_COUNT] = {{0}};
static const weights of_own_habit[LCS_HABIT_COUNT] = {{0}};
static const weights of_other_habit[LCS_HABIT_COUNT] = {{0}};
