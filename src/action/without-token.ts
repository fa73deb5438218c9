import { NONE } from '../support/collections.js';
import { ApiError } from './api.js';
import type { Event } from './event.js';
import type { PullRequestApi } from './pull-request-api.js';
import { isSameLabel } from './pull-request-api.js';

const NO_TOKEN = new ApiError('denied', 'the input `github-token` is empty, as a secret is for forks and Dependabot');

/** With no token, the event tells what a read-only token would have. A re-run's labels may be long gone. */
export function apiWithoutToken(event: Event): PullRequestApi {
  const refuse = async (): Promise<ApiError> => NO_TOKEN;
  return {
    current: async () => ({
      head: event.commit('pull_request.head.sha') ?? '',
      baseBranch: event.text('pull_request.base.ref') ?? '',
      author: event.text('pull_request.user.login'),
      isUntrusted: true,
    }),
    async labelling(label) {
      if (event.isRerun || event.value('pull_request') === undefined) return NO_TOKEN;
      const isSet = event.names('pull_request.labels').some((name) => isSameLabel(name, label));
      return isSet ? { event: undefined, isDisturbed: false } : 'absent';
    },
    isMember: refuse,
    ownComments: async () => NONE,
    create: refuse,
    update: refuse,
    remove: refuse,
  };
}
