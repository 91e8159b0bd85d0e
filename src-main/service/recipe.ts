import { dayOf, isoDay } from '../contract/calendar';
import type { ReportRecipe } from '../contract/library';
import type { Study } from '../contract/study';
import type { Library } from '../store/library';

export function recipeFor(study: Study, strategies: string[]): ReportRecipe {
  const now = new Date();
  return {
    study,
    strategies,
    createdAt: now.toISOString(),
    preparedOn: isoDay(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate())),
    labels: [],
  };
}

/** Fixes the version and the name of each library dataset as they are now. */
export function pinned(recipe: ReportRecipe, library: Library): ReportRecipe {
  const labels: ReportRecipe['labels'] = [];
  const sources = Object.entries(recipe.study.data).map(([key, source]) => {
    if (source.library === undefined) return [key, source] as const;
    const { name, description, isSimulated, isDeleted, version } = library.datasets.label(source.library);
    labels.push({ id: source.library, name, description, isSimulated });
    return [key, isDeleted ? source : { ...source, version: source.version ?? version }] as const;
  });
  return { ...recipe, study: { ...recipe.study, data: Object.fromEntries(sources) }, labels };
}
